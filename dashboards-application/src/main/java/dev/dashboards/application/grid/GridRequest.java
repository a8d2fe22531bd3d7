package dev.dashboards.application.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A grid, or a change to one, as it was asked for. Nothing is checked until it is tried. A null member changes
 * nothing, and on a new grid means the page's default.
 *
 * @param widgets the whole new set
 */
public record GridRequest(
        @Nullable String page,
        @Nullable Integer rowCount,
        @Nullable Integer columnCount,
        @Nullable List<GridWidget> widgets) {}
