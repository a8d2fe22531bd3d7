package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.domain.dashboard.Dashboard;
import java.util.List;

/** A grid in one caller's hands. */
public final class GridView {

    private final Dashboard grid;
    private final DashboardView view;

    GridView(Dashboard grid, DashboardView view) {

        this.grid = grid;
        this.view = view;
    }

    /** The same grid as a dashboard, to render it. */
    public DashboardView dashboard() {
        return view;
    }

    public String page() {
        return requireNonNull(grid.identity().page()).path();
    }

    /** Enough for every widget, also for those that flowed past the rows that were asked for. */
    public int rowCount() {
        return grid.content().rowCount();
    }

    public int columnCount() {
        return grid.content().layout().columns();
    }

    public List<GridWidget> widgets() {
        return view.detail().widgets().stream()
                .map(widget -> GridWidget.of(widget.id(), widget.spec(), GridWidget.Lines.of(widget.area())))
                .toList();
    }
}
