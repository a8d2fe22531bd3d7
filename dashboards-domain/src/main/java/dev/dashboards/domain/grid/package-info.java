/**
 * Where widgets sit. A {@link dev.dashboards.domain.grid.Layout} is the shape of the grid. A
 * {@link dev.dashboards.domain.grid.Tile} is pinned at a {@link dev.dashboards.domain.grid.Corner} or flows into the
 * first free place, and ends up in an {@link dev.dashboards.domain.grid.Area}. {@link dev.dashboards.domain.grid.Grid}
 * holds the limits, the overlap check and the flow rule. Cells count from 0.
 */
@NullMarked
package dev.dashboards.domain.grid;

import org.jspecify.annotations.NullMarked;
