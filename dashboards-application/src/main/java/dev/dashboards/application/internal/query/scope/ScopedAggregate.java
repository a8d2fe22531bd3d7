package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.internal.data.PartLayout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A request for figures, in the form in which it is planned. Requests that differ only in where their conditions came
 * from are equal.
 *
 * @param original an {@link AggregateRequest} or a {@link GroupsRequest}
 * @param request the same keys and figures as an {@link AggregateRequest}
 * @param conditions all that its rows pass
 * @param parts its partial aggregates, each with only its further conditions
 */
public record ScopedAggregate(
        QueryRequest<?> original, AggregateRequest request, Set<Condition> conditions, List<AggregateCall> parts) {
    /** Empty for a request for rows or for telemetry. */
    public static Optional<ScopedAggregate> of(ScopedRequest scoped) {
        if (!(scoped instanceof ScopedRequest.OfQuery onQuery)) {
            return Optional.empty();
        }
        if (onQuery.request() instanceof GroupsRequest groups) {
            return Optional.of(of(
                    onQuery.scope(),
                    groups,
                    AggregateRequest.builder(groups).limit(groups.limit()).build()));
        }
        return onQuery.request() instanceof AggregateRequest request
                ? Optional.of(of(onQuery.scope(), request, request))
                : Optional.empty();
    }

    private static ScopedAggregate of(Scope scope, QueryRequest<?> original, AggregateRequest request) {
        Set<Condition> conditions = new LinkedHashSet<>(scope.conditions());
        conditions.addAll(request.slice().conditions());
        return new ScopedAggregate(
                original,
                request,
                conditions,
                new PartLayout(request)
                        .parts().stream().map(part -> part.without(conditions)).toList());
    }

    public List<Dimension> keys() {
        return request.finestKeys();
    }

    /** Whether its figures can be worked out from those of finer groups. */
    public boolean isMergeable() {
        return parts.stream().allMatch(part -> part.function().isMergeable());
    }

    /** Whether it keeps only some of its groups, chosen by their figures. */
    public boolean isRanked() {
        return original instanceof GroupsRequest groups
                ? groups.top() > 0
                : request.limit() < AggregateRequest.MAX_GROUPS
                        && request.order().stream().anyMatch(GroupOrder.ByMeasure.class::isInstance);
    }

    /** What a scan must compute for it over the rows that pass some conditions. A count tells which groups have any. */
    public List<AggregateCall> partsWhere(Set<Condition> own) {
        List<AggregateCall> needed = new ArrayList<>();
        parts.forEach(part -> needed.add(part.where(own)));
        if (!own.isEmpty() && !keys().isEmpty()) {
            needed.add(AggregateCall.COUNT.where(own));
        }
        return needed;
    }

    public static Set<Condition> without(Set<Condition> conditions, Collection<Condition> others) {
        Set<Condition> rest = new LinkedHashSet<>(conditions);
        others.forEach(rest::remove);
        return rest;
    }
}
