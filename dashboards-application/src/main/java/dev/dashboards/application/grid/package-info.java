/**
 * Grids as requests and replies. Give a {@link dev.dashboards.application.grid.GridRequest} to
 * {@link dev.dashboards.application.Grids} or a {@link dev.dashboards.application.GridEditor}. A trial returns a
 * {@link dev.dashboards.application.grid.GridForm} with each {@link dev.dashboards.application.grid.GridViolation}, and
 * a write throws them as an {@link dev.dashboards.application.grid.InvalidGridException}. Rows and columns count from
 * 1, and ends are exclusive.
 */
@NullMarked
package dev.dashboards.application.grid;

import org.jspecify.annotations.NullMarked;
