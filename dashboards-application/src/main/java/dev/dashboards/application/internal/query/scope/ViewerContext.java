package dev.dashboards.application.internal.query.scope;

import dev.dashboards.application.internal.catalog.Conditions;
import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.WidgetPeriod;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodComparison;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * Who is looking, and how.
 *
 * @param periodZone in which the period's bounds become dates
 * @param explains whether a failure may say which member of a config is wrong
 * @param scope that of the widget in hand
 */
public record ViewerContext(
        Visibility visibility,
        RenderRequest request,
        ZoneId zone,
        ZoneId periodZone,
        boolean explains,
        WidgetScope scope) {
    public ViewerContext(
            Visibility visibility, RenderRequest request, ZoneId zone, ZoneId periodZone, boolean explains) {
        this(visibility, request, zone, periodZone, explains, WidgetScope.NONE);
    }

    /** For a caller who is signed in. */
    public ViewerContext(Visibility visibility, RenderRequest request, ZoneId zone) {
        this(visibility, request, zone, zone, true);
    }

    public ViewerContext within(WidgetScope own) {
        return new ViewerContext(visibility, request, zone, periodZone, explains, own);
    }

    /** The widget's own period, or else the request's. */
    public Optional<Period> period() {
        WidgetPeriod own = scope.period();
        return own == null ? request.period() : Optional.ofNullable(own.bounds());
    }

    /** The window to compare a part of the period with. */
    public Optional<PeriodComparison> compare(Period shown, ComparisonKind kind) {
        WidgetPeriod own = scope.period();
        return shown.previous(
                        kind,
                        periodZone,
                        (own == null ? request.periodToken() : own.expression().asToken()).orElse(null))
                .map(earlier -> new PeriodComparison(kind, shown, earlier));
    }

    public Caller caller() {
        return visibility.caller();
    }

    public Declarations declarations() {
        return visibility.declarations();
    }

    /** A declared query that the caller may read. */
    public Query readable(String name) {
        Query query = declarations().query(name).orElseThrow(() -> new WidgetException(WidgetProblem.QUERY_NOT_FOUND));
        require(visibility.sees(query));
        return query;
    }

    public Slice sliceOf(Metric metric) {
        Query query = declarations().queryOf(metric);
        List<Condition> conditions = metric.filters().stream()
                .flatMap(filter -> Conditions.declared(filter, query, zone).stream())
                .toList();
        return new Slice(query.name(), conditions, false, metric.refreshHint());
    }

    public static void require(boolean permitted) {
        if (!permitted) {
            throw new WidgetException(WidgetProblem.NOT_PERMITTED);
        }
    }
}
