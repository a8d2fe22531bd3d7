package dev.dashboards.application.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.render.WidgetProblem;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of one widget. */
public sealed interface Outcome {

    /**
     * The widget has something to show.
     *
     * @param value what its renderer returned
     * @param json the value as it goes on the wire
     * @param ignoredFilters the keys of the request's filters that its data could not apply, or that it ignores
     * @param period the widget's own; null if it follows the request's
     * @param hasDetailRows whether a caller who is signed in can ask for the rows behind its figures
     * @param periodField the column that the request's period narrows; null if there is none, or the widget has its own
     * @param dataAsOf when its rows were read from their source, if they came from a copy; the oldest of several
     */
    record Snapshot(
            Object value,
            String json,
            RefreshHint refreshHint,
            List<String> ignoredFilters,
            @Nullable WidgetPeriod period,
            @Beta boolean hasDetailRows,
            @Beta @Nullable String periodField,
            @Beta @Nullable Instant dataAsOf)
            implements Outcome {
        /** For a widget whose rows came from no copy. */
        public Snapshot(
                Object value,
                String json,
                RefreshHint refreshHint,
                List<String> ignoredFilters,
                @Nullable WidgetPeriod period,
                boolean hasDetailRows,
                @Nullable String periodField) {
            this(value, json, refreshHint, ignoredFilters, period, hasDetailRows, periodField, null);
        }

        /** For a widget that follows the request's period. */
        public Snapshot(Object value, String json, RefreshHint refreshHint, List<String> ignoredFilters) {
            this(value, json, refreshHint, ignoredFilters, null, false, null);
        }
    }

    /**
     * The widget is unavailable or failed.
     *
     * @param detail which member was wrong and why, where the viewer can be told
     * @param cause what was thrown, if the problem is {@link WidgetProblem#FAILED}; never for the viewer
     */
    record Failure(
            WidgetProblem problem,
            @Nullable String detail,
            @Nullable Throwable cause) implements Outcome {}
}
