package dev.dashboards.application.grid;

import java.util.List;

/**
 * What a request would make of a grid.
 *
 * @param merged the request, completed from the grid or the page's default
 * @param violations empty exactly if the request would succeed
 */
public record GridForm(GridRequest merged, List<GridViolation> violations) {}
