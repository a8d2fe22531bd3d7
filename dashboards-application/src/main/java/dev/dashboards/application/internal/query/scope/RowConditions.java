package dev.dashboards.application.internal.query.scope;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Conditions;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodComparison;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What narrows a query's rows in one render, beside the tenant.
 *
 * @param enforced by row filters and locks, which hold in every window
 * @param requested by the widget's and the request's filters
 * @param ignoredFilters the keys of the request's filters that the query cannot apply
 */
public record RowConditions(
        ViewerContext viewer,
        Query query,
        List<Condition> enforced,
        List<Condition> requested,
        List<String> ignoredFilters) {
    public static RowConditions of(ViewerContext viewer, Query query) {
        List<Condition> enforced = new ArrayList<>();
        query.rowFilters()
                .forEach((column, attribute) -> enforced.addAll(rowFilter(viewer.caller(), query, column, attribute)));
        for (Filter lock : viewer.caller().lockedFilters()) {
            enforced.addAll(Conditions.locked(lock, query)
                    .orElseThrow(() -> new WidgetException(WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE)));
        }
        List<Condition> requested =
                new ArrayList<>(Conditions.configured(viewer.scope().filters(), query, viewer.periodZone(), "filters"));
        requested.addAll(viewer.scope().figure());
        List<String> ignored = new ArrayList<>();
        for (Filter filter : viewer.request().filters()) {
            if (viewer.scope().ignores(filter)) {
                ignored.add(filter.key());
                continue;
            }
            try {
                Conditions.requested(filter, query, viewer.zone())
                        .ifPresentOrElse(requested::addAll, () -> ignored.add(filter.key()));
            } catch (InvalidInputException e) {
                throw new WidgetException(WidgetProblem.INVALID_FILTER, e.getMessage());
            }
        }
        return new RowConditions(viewer, query, enforced, requested, ignored);
    }

    public List<Condition> current() {
        return within(viewer.period(), requested);
    }

    /** The viewer's own bounds on time have gone into the earlier window, and would otherwise empty it. */
    public List<Condition> previous(ComparisonKind kind) {
        TimeBounds bounds = bounds().orElse(null);
        if (bounds == null || viewer.period().isEmpty()) {
            return current();
        }
        Optional<Period> window = compare(bounds, kind).map(PeriodComparison::earlier);
        return window.isEmpty()
                ? List.of(Condition.of(bounds.field(), Operator.IN))
                : within(
                        window,
                        requested.stream()
                                .filter(condition -> !bounds.isBound(condition))
                                .toList());
    }

    /** Empty also if a lock hides some of it, since a part of a window does not compare with a whole one. */
    public Optional<PeriodComparison> comparison(ComparisonKind kind) {
        return bounds().flatMap(bounds -> compare(bounds, kind)
                .filter(windows -> bounds.narrow(windows.earlier(), enforced).equals(Optional.of(windows.earlier()))));
    }

    private Optional<PeriodComparison> compare(TimeBounds bounds, ComparisonKind kind) {
        return viewer.period()
                .flatMap(period -> bounds.narrow(period, enforced))
                .flatMap(period -> bounds.narrow(period, requested))
                .flatMap(period -> viewer.compare(period, kind));
    }

    private List<Condition> within(Optional<Period> period, List<Condition> filters) {
        List<Condition> conditions = new ArrayList<>(enforced);
        viewer.scope()
                .timeFieldOf(query)
                .ifPresent(time -> period.ifPresent(window ->
                        conditions.addAll(Conditions.within(time, window.from(), window.to(), viewer.periodZone()))));
        conditions.addAll(filters);
        return conditions;
    }

    private Optional<TimeBounds> bounds() {
        return viewer.scope().timeFieldOf(query).map(time -> new TimeBounds(time, viewer.periodZone()));
    }

    /** Like a lock, it reads times in UTC. */
    private static List<Condition> rowFilter(Caller caller, Query query, String column, String attribute) {
        try {
            String value = requireNonNull(caller.attributes().get(attribute));
            return Conditions.declared(Filter.of(column, value), query, ZoneOffset.UTC);
        } catch (InvalidInputException e) {
            throw new WidgetException(WidgetProblem.NOT_PERMITTED);
        }
    }
}
