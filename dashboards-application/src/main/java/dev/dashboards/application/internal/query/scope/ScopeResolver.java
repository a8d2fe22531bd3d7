package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.Period;
import java.util.List;

/** Adds the tenant, row filters, locked filters, the period and the request's filters to what a renderer asks for. */
public record ScopeResolver(ViewerContext viewer, boolean hasTelemetry, DataVersions dataVersions) {

    /** A scope, and the keys of the request's filters that are not part of it. */
    public record Narrowed(Scope scope, List<String> ignoredFilters) {}

    public record Fetch(ScopedRequest scoped, List<String> ignoredFilters) {}

    public Fetch fetchOf(DataRequest<?> request) {
        if (request instanceof TelemetryRequest telemetry) {
            return fetchOf(telemetry);
        }
        var asked = (QueryRequest<?>) request;
        Narrowed narrowed = narrow(asked.slice());
        Scope scope = narrowed.scope();
        return new Fetch(new ScopedRequest.OfQuery(scope, asked, dataVersions.of(scope)), narrowed.ignoredFilters());
    }

    public Narrowed narrow(Slice slice) {
        Query query = viewer.readable(slice.query());
        var conditions = RowConditions.of(viewer, query);
        String tenant = query.tenantColumn().isPresent() ? viewer.caller().tenant() : null;
        return new Narrowed(
                new Scope(
                        query,
                        tenant,
                        slice.isPrevious() ? conditions.previous() : conditions.current(),
                        viewer.zone()),
                conditions.ignoredFilters());
    }

    private Fetch fetchOf(TelemetryRequest request) {
        if (!hasTelemetry) {
            throw new WidgetException(WidgetProblem.NO_TELEMETRY);
        }
        if (!viewer.caller().lockedFilters().isEmpty()) {
            throw new WidgetException(WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE);
        }
        String tenant = viewer.caller().tenant();
        Period period = viewer.request().period().orElse(null);
        if (period != null && request.isPrevious()) {
            period = RowConditions.before(period, viewer)
                    .orElseThrow(() ->
                            new WidgetException(WidgetProblem.INVALID_FILTER, "periodFrom: has no period before it"));
        }
        return new Fetch(
                new ScopedRequest.OfTelemetry(tenant, period, request),
                viewer.request().filters().stream().map(Filter::key).toList());
    }
}
