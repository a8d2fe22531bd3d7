package dev.dashboards.application.internal.memory;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.aggregate.GroupAccumulator;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.internal.data.Figures;
import dev.dashboards.domain.internal.data.Part;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Operator;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Answers a request with an overflow through a source that only knows how to cut. */
public record OverflowFallback(QuerySource source, Scope scope, GroupsRequest request, Duration timeout) {
    public Groups groups() {
        List<Part> parts = Part.of(request.measure(), Set.of());
        var totals = new GroupAccumulator(request);
        for (Part part : parts) {
            Groups found = groupsOf(part);
            if (found.truncated()) {
                return cutBySource();
            }
            for (Groups.Group group : found.all()) {
                totals.add(
                        group.keys(),
                        parts.stream()
                                .map(each -> each.equals(part) ? group.value() : null)
                                .toList());
            }
        }
        return totals.groups();
    }

    private Groups groupsOf(Part part) {
        Slice slice = request.slice();
        Measure measure = switch (part.kind()) {
            case ROWS, VALUES -> Measure.COUNT;
            case SUM -> new Measure(Aggregation.SUM, part.field());
            case MIN, MAX -> request.measure();
        };
        if (part.kind() == Part.Kind.VALUES) {
            slice = slice.where(Condition.of(requireNonNull(part.field()), Operator.IS_NOT_NULL));
        }
        return source.groups(
                scope, new GroupsRequest(slice, request.keys(), measure, 0, GroupsRequest.MAX_GROUPS), timeout);
    }

    /** With more groups than one answer holds, only the rest of a count or a sum can be worked out. */
    private Groups cutBySource() {
        if (request.overflow() == GroupsRequest.Overflow.CUT_SMALLEST_SERIES) {
            var swapped = new GroupsRequest(
                    request.slice(),
                    List.of(request.keys().get(1), request.keys().get(0)),
                    request.measure(),
                    GroupsRequest.MAX_GROUPS,
                    request.limit());
            Groups bySeries = source.groups(scope, swapped, timeout);
            return new Groups(
                    bySeries.all().stream()
                            .map(group -> new Groups.Group(
                                    Row.of(group.keys().get(1), group.keys().get(0)), group.value()))
                            .toList(),
                    true);
        }
        Groups shown = source.groups(scope, request.withOverflow(GroupsRequest.Overflow.CUT), timeout);
        BigDecimal total = source.groups(
                        scope, new GroupsRequest(request.slice(), List.of(), request.measure(), 0, 1), timeout)
                .total();
        if (request.measure().aggregation().ofNothing() == null) {
            return new Groups(shown.all(), true, new Groups.Remainder(total, null));
        }
        BigDecimal other = shown.all().stream()
                .map(group -> requireNonNull(group.value()))
                .reduce(requireNonNull(total), BigDecimal::subtract);
        return new Groups(shown.all(), shown.truncated(), new Groups.Remainder(total, Figures.plain(other)));
    }
}
