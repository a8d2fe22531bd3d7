/** Where widgets sit. {@link dev.dashboards.domain.grid.Grid} holds the one overlap check and the flow rule. */
@NullMarked
package dev.dashboards.domain.grid;

import org.jspecify.annotations.NullMarked;
