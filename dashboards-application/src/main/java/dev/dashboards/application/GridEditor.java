package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.grid.GridForm;
import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.GridViolation;
import dev.dashboards.application.grid.InvalidGridException;
import dev.dashboards.application.internal.grid.GridMerge;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.domain.dashboard.Dashboard;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Changes one grid. Like any edit of its dashboard, a change writes a version. */
public final class GridEditor {

    private final DashboardEditor editor;
    private final Function<Dashboard, DashboardView> views;

    GridEditor(DashboardEditor editor, Function<Dashboard, DashboardView> views) {
        this.editor = editor;
        this.views = views;
    }

    /** An editor whose writes are refused as stale unless the grid is then at one of these versions. */
    public GridEditor ifVersion(int... seen) {
        return new GridEditor(editor.ifVersion(seen), views);
    }

    /** What {@link #update} would do. It stores nothing. */
    public GridForm tryUpdate(GridRequest request) {
        var merge = new GridMerge(editor.opened().content(), request, editor.widgetRules(), false);
        return new GridForm(merge.merged(null), violationsOf(request, merge));
    }

    /**
     * Applies the request to the grid's newest state. Its null members change nothing.
     *
     * @throws InvalidGridException with every violation
     */
    public GridView update(GridRequest request) {
        WidgetRules rules = editor.widgetRules();
        Dashboard grid = editor.write("", now -> {
            var merge = new GridMerge(now.content(), request, rules, false);
            List<GridViolation> violations = violationsOf(request, merge);
            if (!violations.isEmpty()) {
                throw new InvalidGridException(violations);
            }
            return merge.content();
        });
        return new GridView(grid, views.apply(grid));
    }

    /** Deletes the grid with its history. The page falls back to its default. */
    public void delete() {
        editor.deleteInAnyStatus();
    }

    private List<GridViolation> violationsOf(GridRequest request, GridMerge merge) {
        boolean moves = request.page() != null
                && !request.page()
                        .equals(requireNonNull(editor.opened().identity().page())
                                .path());
        return Stream.concat(
                        moves ? Stream.of(GridViolation.PAGE_READ_ONLY) : Stream.empty(), merge.violations().stream())
                .toList();
    }
}
