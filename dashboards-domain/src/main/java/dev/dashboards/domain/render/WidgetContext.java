package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodComparison;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** What a renderer knows about the widget in hand and the request for it. */
public interface WidgetContext {

    /**
     * The query that the widget's {@code queryName} names, or else its config's. The widget becomes unavailable if
     * that is not declared or the caller may not read it.
     */
    WidgetQuery query();

    /** A query by name, under the same rules as {@link #query()}. */
    WidgetQuery query(String name);

    /** The metric that the widget's {@code metricName} names, or else its config's, under the same rules. */
    WidgetMetric metric();

    /**
     * Matches a config's measures with the widget's query and its metrics. The widget becomes unavailable if the caller
     * may not read one of those metrics, even one that is hidden or inside a formula.
     *
     * @throws UnsupportedOperationException by default; the pipeline's context and the test kit's implement it
     */
    @Beta
    default WidgetMeasures measures(MeasuresConfig config) {
        throw new UnsupportedOperationException("This context knows no measures.");
    }

    /** Whether the widget names a metric, be it declared or not. */
    @Beta
    default boolean hasMetric() {
        return false;
    }

    /** The widget's {@linkplain #metric metric} as a list of one measure, on its own query. Unlike {@code metric()} it
     * takes every function and formula.
     *
     * @throws UnsupportedOperationException by default, like {@link #measures}
     */
    @Beta
    default WidgetMeasures metricAsMeasures() {
        throw new UnsupportedOperationException("This context knows no measures.");
    }

    /** Whether the host answers {@link TelemetryRequest}s. */
    boolean hasTelemetry();

    /** The widget's own period, or else the request's; empty for all time. */
    Optional<Period> period();

    /**
     * The window that the {@code previous()} of a request covers. Where the viewer has filtered on the query's time
     * field, it is the one before what that filter leaves of the period.
     *
     * @return empty if there is nothing to compare with: the render has no period or the query no time field, the
     *     filters leave no single stretch of time, or a lock hides part of the earlier window
     */
    default Optional<Period> previousPeriod(DataRequest<?> request) {
        return period().flatMap(shown -> shown.previous(timeZone(), null));
    }

    /**
     * The windows that {@link AggregateRequest#previous} compares; empty in the cases that {@link #previousPeriod}
     * names.
     */
    @Beta
    default Optional<PeriodComparison> comparison(AggregateRequest request, ComparisonKind kind) {
        return period().flatMap(shown ->
                shown.previous(kind, timeZone(), null).map(earlier -> new PeriodComparison(kind, shown, earlier)));
    }

    /** The comparison that the viewer chose for the whole dashboard, in place of the widget's own; empty if none. */
    @Beta
    default Optional<ComparisonKind> requestedComparison() {
        return Optional.empty();
    }

    /** The zone in which time is bucketed. */
    ZoneId timeZone();

    /** The host's message for the request's locale, its parents or the default locale. */
    Optional<String> message(String key);

    /** A URL for an image that the host keeps under a name. */
    Optional<String> blobUrl(String name);

    /** The page that the viewer asked for, from 0. */
    int page();

    /** The order that the viewer asked for: field names, with {@code -} before a descending one. Empty if none. */
    List<String> sort();

    /** The text that the viewer looks for among a control's values; empty text if none. */
    @Beta
    default String search() {
        return "";
    }

    /** The message for a key, or the key itself, so that plain text works as a key. */
    default String text(String key) {
        return message(key).orElse(key);
    }
}
