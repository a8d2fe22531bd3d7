package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.internal.data.Part;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An aggregate that a widget waits for.
 *
 * @param conditions all that its rows pass: the scope's and the request's own
 */
public record ScopedAggregate(GroupsRequest request, Set<Condition> conditions) {
    public static ScopedAggregate of(Scope scope, GroupsRequest request) {
        Set<Condition> conditions = new LinkedHashSet<>(scope.conditions());
        conditions.addAll(request.slice().conditions());
        return new ScopedAggregate(request, conditions);
    }

    /** What a scan must compute over the rows that pass some conditions. A count tells which groups have any. */
    public List<Part> partsWhere(Set<Condition> own) {
        List<Part> parts = new ArrayList<>(Part.of(request.measure(), own));
        if (!own.isEmpty() && !request.keys().isEmpty()) {
            parts.add(Part.rows(own));
        }
        return parts;
    }

    public static Set<Condition> without(Set<Condition> conditions, Collection<Condition> others) {
        Set<Condition> rest = new LinkedHashSet<>(conditions);
        others.forEach(rest::remove);
        return rest;
    }
}
