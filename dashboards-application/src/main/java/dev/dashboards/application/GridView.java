package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.domain.dashboard.Dashboard;
import java.util.List;

/** A dashboard that is bound to a page, as one caller may see it. */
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

    /** The path of the grid's page, such as {@code /projects/7/overview}; never a pattern. */
    public String page() {
        return requireNonNull(grid.identity().page()).path();
    }

    /** The declared number of rows, or more if flowing widgets need them. At least 1. */
    public int rowCount() {
        return grid.content().rowCount();
    }

    /** The number of columns, from 1 to 100. */
    public int columnCount() {
        return grid.content().layout().columns();
    }

    /**
     * The widgets in position order, each with its lines, also if it flows. Configs are withheld as in
     * {@link DashboardView#detail}.
     */
    public List<GridWidget> widgets() {
        return view.detail().widgets().stream()
                .map(widget -> GridWidget.of(widget.id(), widget.spec(), GridWidget.Lines.of(widget.area())))
                .toList();
    }
}
