package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.grid.Area;

/** A widget and the cells that it takes, whether it is pinned or flows. */
public record PlacedWidget(Widget widget, Area area) {}
