/** The pages of a host that hold a grid. A grid is a dashboard that is bound to one. */
@NullMarked
package dev.dashboards.domain.page;

import org.jspecify.annotations.NullMarked;
