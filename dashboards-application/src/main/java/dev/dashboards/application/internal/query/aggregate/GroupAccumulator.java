package dev.dashboards.application.internal.query.aggregate;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.internal.data.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds up the parts of a request's measure by its keys, and arranges the groups as the request asks. */
public final class GroupAccumulator {
    private static final Comparator<Row> BY_KEYS = (a, b) -> ValueOrder.compareAll(a.values(), b.values());

    private final GroupsRequest request;
    private final List<Part> parts;
    private final Map<Row, List<@Nullable BigDecimal>> byKeys = new HashMap<>();

    public GroupAccumulator(GroupsRequest request) {
        this.request = request;
        this.parts = Part.of(request.measure(), Set.of());
        if (request.keys().isEmpty()) {
            add(Row.of(), Collections.nCopies(parts.size(), null));
        }
    }

    /** Takes one value for each part of the measure. */
    public void add(Row keys, List<@Nullable BigDecimal> values) {
        add(byKeys, keys, values);
    }

    public Groups groups() {
        List<Row> kept = byKeys.keySet().stream().sorted(BY_KEYS).toList();
        if (request.top() > 0 && !request.keys().isEmpty()) {
            kept = largestFirst(kept, 0, request.top());
        }
        if (request.overflow() == GroupsRequest.Overflow.CUT_SMALLEST_SERIES) {
            kept = largestFirst(kept.stream().sorted(BY_KEYS).toList(), 1, Integer.MAX_VALUE);
        }
        List<Row> shown = kept.subList(0, Math.min(kept.size(), request.limit()));
        return new Groups(
                shown.stream()
                        .map(keys -> new Groups.Group(keys, figureOf(valuesOf(keys))))
                        .toList(),
                kept.size() > shown.size(),
                request.overflow() == GroupsRequest.Overflow.AGGREGATE ? remainder(shown) : null);
    }

    private Groups.Remainder remainder(List<Row> shown) {
        Set<Row> leftOut = new HashSet<>(byKeys.keySet());
        shown.forEach(leftOut::remove);
        return new Groups.Remainder(figureOver(byKeys.keySet()), leftOut.isEmpty() ? null : figureOver(leftOut));
    }

    /** The groups of the largest values of one key, which keep their order within each value. */
    private List<Row> largestFirst(List<Row> groups, int keyIndex, int count) {
        Map<Row, List<Row>> byValue =
                groups.stream().collect(Collectors.groupingBy(keys -> Row.of(keys.get(keyIndex))));
        return byValue.entrySet().stream()
                .map(entry -> new Groups.Group(entry.getKey(), figureOver(entry.getValue())))
                .sorted(Comparator.comparing(
                                Groups.Group::value, Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder()))
                        .thenComparing(Groups.Group::keys, BY_KEYS))
                .limit(count)
                .flatMap(value -> requireNonNull(byValue.get(value.keys())).stream())
                .toList();
    }

    private @Nullable BigDecimal figureOver(Collection<Row> groups) {
        return Part.figureOver(
                request.measure(), groups.stream().map(this::valuesOf).toList());
    }

    private @Nullable BigDecimal figureOf(List<@Nullable BigDecimal> values) {
        return Part.figureOf(request.measure(), values);
    }

    private List<@Nullable BigDecimal> valuesOf(Row keys) {
        return requireNonNull(byKeys.get(keys));
    }

    private void add(Map<Row, List<@Nullable BigDecimal>> totals, Row keys, List<@Nullable BigDecimal> values) {
        List<@Nullable BigDecimal> sofar =
                totals.computeIfAbsent(keys, first -> new ArrayList<>(Collections.nCopies(parts.size(), null)));
        for (int i = 0; i < parts.size(); i++) {
            sofar.set(i, parts.get(i).combine(sofar.get(i), values.get(i)));
        }
    }
}
