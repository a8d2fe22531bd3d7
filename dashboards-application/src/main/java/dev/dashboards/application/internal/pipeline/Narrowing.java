package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.fetch.Generations;
import dev.dashboards.application.internal.fetch.Question;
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
record Narrowing(Viewing viewing, Ports ports, Generations generations) {

    /** A scope, and the keys of the request's filters that are not part of it. */
    record Narrowed(Scope scope, List<String> ignoredFilters) {}

    record Fetch(Question question, List<String> ignoredFilters) {}

    Fetch fetchOf(DataRequest<?> request) {
        if (request instanceof TelemetryRequest telemetry) {
            return fetchOf(telemetry);
        }
        var asked = (QueryRequest<?>) request;
        Narrowed narrowed = narrow(asked.slice());
        Scope scope = narrowed.scope();
        return new Fetch(new Question.OfQuery(scope, asked, generations.of(scope)), narrowed.ignoredFilters());
    }

    Narrowed narrow(Slice slice) {
        Query query = viewing.readable(slice.query());
        var conditions = RowConditions.of(viewing, query);
        String tenant = query.tenantColumn().isPresent() ? viewing.caller().tenant() : null;
        return new Narrowed(
                new Scope(
                        query,
                        tenant,
                        slice.isPrevious() ? conditions.previous() : conditions.current(),
                        viewing.zone()),
                conditions.ignoredFilters());
    }

    private Fetch fetchOf(TelemetryRequest request) {
        if (ports.telemetry() == null) {
            throw new WidgetException(WidgetProblem.NO_TELEMETRY);
        }
        if (!viewing.caller().lockedFilters().isEmpty()) {
            throw new WidgetException(WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE);
        }
        String tenant = viewing.caller().tenant();
        Period period = viewing.request().period().orElse(null);
        if (period != null && request.isPrevious()) {
            period = RowConditions.before(period, viewing)
                    .orElseThrow(() ->
                            new WidgetException(WidgetProblem.INVALID_FILTER, "periodFrom: has no period before it"));
        }
        return new Fetch(
                new Question.OfTelemetry(tenant, period, request),
                viewing.request().filters().stream().map(Filter::key).toList());
    }
}
