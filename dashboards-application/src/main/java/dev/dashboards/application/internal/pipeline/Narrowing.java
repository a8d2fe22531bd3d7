package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Conditions;
import dev.dashboards.application.internal.fetch.Generations;
import dev.dashboards.application.internal.fetch.Question;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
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
        List<Condition> conditions = new ArrayList<>();
        query.rowFilters().forEach((column, attribute) -> conditions.addAll(rowFilter(query, column, attribute)));
        viewing.caller().lockedFilters().forEach(filter -> conditions.addAll(lockedFilter(query, filter)));
        query.timeColumn().ifPresent(time -> conditions.addAll(period(time.field(), slice.isPrevious())));

        List<String> ignored = new ArrayList<>();
        for (Filter filter : viewing.request().filters()) {
            try {
                Conditions.requested(filter, query, viewing.zone())
                        .ifPresentOrElse(conditions::addAll, () -> ignored.add(filter.key()));
            } catch (InvalidInputException e) {
                throw new WidgetException(WidgetProblem.INVALID_FILTER, e.getMessage());
            }
        }
        String tenant = query.tenantColumn().isPresent() ? viewing.caller().tenant() : null;
        return new Narrowed(new Scope(query, tenant, conditions, viewing.zone()), ignored);
    }

    /** Like a lock, it reads times in UTC. */
    private List<Condition> rowFilter(Query query, String column, String attribute) {
        try {
            String value = requireNonNull(viewing.caller().attributes().get(attribute));
            return Conditions.declared(Filter.of(column, value), query, ZoneOffset.UTC);
        } catch (InvalidInputException e) {
            throw new WidgetException(WidgetProblem.NOT_PERMITTED);
        }
    }

    private static List<Condition> lockedFilter(Query query, Filter filter) {
        return Conditions.locked(filter, query)
                .orElseThrow(() -> new WidgetException(WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE));
    }

    private List<Condition> period(Field time, boolean isPrevious) {
        Period period = viewing.request().period().orElse(null);
        ZoneId zone = viewing.periodZone();
        if (period == null) {
            return List.of();
        }
        if (!isPrevious) {
            return Conditions.within(time, period.from(), period.to(), zone);
        }
        Instant start = period.previousStart(zone);
        if (time.type() == ColumnType.DATE && period.isWholeDays(zone)) {
            // A clock change in either window must not cost or gain a whole day of dates.
            start = Times.midnight(LocalDate.ofInstant(start.plus(12, ChronoUnit.HOURS), zone), zone);
        }
        return Conditions.within(time, start, period.from(), zone);
    }

    private Fetch fetchOf(TelemetryRequest request) {
        if (ports.telemetry() == null) {
            throw new WidgetException(WidgetProblem.NO_TELEMETRY);
        }
        if (!viewing.caller().lockedFilters().isEmpty()) {
            throw new WidgetException(WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE);
        }
        String tenant = viewing.caller().tenant();
        Period period = viewing.request()
                .period()
                .map(shown -> request.isPrevious()
                        ? new Period(shown.previousStart(viewing.periodZone()), shown.from())
                        : shown)
                .orElse(null);
        return new Fetch(
                new Question.OfTelemetry(tenant, period, request),
                viewing.request().filters().stream().map(Filter::key).toList());
    }
}
