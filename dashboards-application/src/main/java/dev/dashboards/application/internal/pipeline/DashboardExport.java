package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.SheetColumn;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Exports each widget that has data to a sheet of its own.
 *
 * @param sheets starts the next sheet, given its title
 */
public record DashboardExport(RenderPipeline pipeline, ViewerContext viewer, Function<String, Sheet> sheets) {
    /** Throws if no widget has data, a source is down, or a widget fails after some of its rows. */
    public void run(List<PlacedWidget> widgets) {
        // Rendered together, the aggregates share their scans, and each export then finds them in the cache.
        List<RenderedWidget> rendered = pipeline.render(viewer, widgets);
        boolean hasSheet = false;
        for (int i = 0; i < widgets.size(); i++) {
            if (mayHaveData(rendered.get(i).outcome())) {
                hasSheet |= export(
                        widgets.get(i).widget(),
                        new LazySheet(sheets, rendered.get(i).title()));
            }
        }
        if (!hasSheet) {
            throw DashboardsException.ruleViolated("The dashboard has no widget with data to export.");
        }
    }

    private static boolean mayHaveData(Outcome outcome) {
        return !(outcome instanceof Outcome.Failure failure)
                || (failure.problem().isError() && failure.problem() != WidgetProblem.UNKNOWN_KIND);
    }

    /** A widget that fails gets a sheet that says so, since a missing one would go unnoticed. */
    private boolean export(Widget widget, LazySheet sheet) {
        try {
            return pipeline.exportIfItHasData(viewer, widget, sheet);
        } catch (DashboardsException e) {
            if (sheet.started != null || e.reason() != DashboardsException.Reason.RULE_VIOLATED) {
                throw e;
            }
            sheet.headings(List.of("Error"));
            sheet.row(Row.of(e.getMessage()));
            return true;
        }
    }

    /** Starts only once it is given headings, so that a widget without data gets none. */
    private static final class LazySheet implements Sheet {
        private final Function<String, Sheet> sheets;
        private final String title;
        private @Nullable Sheet started;

        LazySheet(Function<String, Sheet> sheets, String title) {
            this.sheets = sheets;
            this.title = title;
        }

        @Override
        public void headings(List<String> names) {
            sheet().headings(names);
        }

        @Override
        public void columns(List<SheetColumn> columns) {
            sheet().columns(columns);
        }

        @Override
        public void row(Row row) {
            sheet().row(row);
        }

        private Sheet sheet() {
            if (started == null) {
                started = sheets.apply(title);
            }
            return started;
        }
    }
}
