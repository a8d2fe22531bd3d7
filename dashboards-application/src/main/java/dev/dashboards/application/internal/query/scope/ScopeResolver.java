package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import java.util.List;

/**
 * Adds the tenant, row filters, locks, the period, and the widget's and the request's filters to what a renderer asks
 * for.
 */
public record ScopeResolver(ViewerContext viewer, boolean hasTelemetry, DataVersions dataVersions) {
    /** A request with its scope, and the keys of the viewer's filters that are not part of it. */
    public record Resolved(ScopedRequest request, List<String> ignoredFilters) {}

    public Resolved resolve(DataRequest<?> request) {
        if (request instanceof TelemetryRequest telemetry) {
            return resolveTelemetry(telemetry);
        }
        var onQuery = (QueryRequest<?>) request;
        var conditions =
                RowConditions.of(viewer, viewer.readable(onQuery.slice().query()));
        Scope scope = scopeOf(onQuery, conditions);
        return new Resolved(
                new ScopedRequest.OfQuery(scope, onQuery, dataVersions.of(scope)), conditions.ignoredFilters());
    }

    public Scope scopeOf(QueryRequest<?> request) {
        return scopeOf(
                request,
                RowConditions.of(viewer, viewer.readable(request.slice().query())));
    }

    private Scope scopeOf(QueryRequest<?> request, RowConditions conditions) {
        Query query = conditions.query();
        ComparisonKind kind =
                request instanceof AggregateRequest aggregate ? aggregate.comparison() : ComparisonKind.PREVIOUS_PERIOD;
        return new Scope(
                query,
                query.tenantColumn().isPresent() ? viewer.caller().tenant() : null,
                request.slice().isPrevious() ? conditions.previous(kind) : conditions.current(),
                viewer.zone(),
                viewer.visibility()
                        .sessionSettingsFor(query)
                        .orElseThrow(() -> new WidgetException(WidgetProblem.NOT_PERMITTED)));
    }

    private Resolved resolveTelemetry(TelemetryRequest request) {
        if (!hasTelemetry) {
            throw new WidgetException(WidgetProblem.NO_TELEMETRY);
        }
        if (!viewer.caller().lockedFilters().isEmpty()) {
            throw new WidgetException(WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE);
        }
        if (!viewer.scope().filters().isEmpty()) {
            throw WidgetException.invalidConfig("filters", "cannot narrow telemetry");
        }
        Period period = viewer.period().orElse(null);
        if (period != null && request.isPrevious()) {
            period = viewer.compare(period, ComparisonKind.PREVIOUS_PERIOD)
                    .orElseThrow(() ->
                            new WidgetException(WidgetProblem.INVALID_FILTER, "periodFrom: has no period before it"))
                    .earlier();
        }
        return new Resolved(
                new ScopedRequest.OfTelemetry(viewer.caller().tenant(), period, request),
                viewer.request().filters().stream().map(Filter::key).toList());
    }
}
