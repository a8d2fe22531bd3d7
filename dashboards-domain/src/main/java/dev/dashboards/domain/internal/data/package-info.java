/** What the planner asks of sources, and the arithmetic on which they agree. Not API. */
@NullMarked
package dev.dashboards.domain.internal.data;

import org.jspecify.annotations.NullMarked;
