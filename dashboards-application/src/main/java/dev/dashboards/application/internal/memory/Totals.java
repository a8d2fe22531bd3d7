package dev.dashboards.application.internal.memory;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.internal.data.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up the parts of a request's measure by its keys, and arranges the groups as the request asks. */
public final class Totals {
    private static final Comparator<Groups.Group> BY_KEYS =
            (a, b) -> ValueOrder.compareAll(a.keys().values(), b.keys().values());

    private final GroupsRequest request;
    private final List<Part> parts;
    private final Map<Row, List<@Nullable BigDecimal>> byKeys = new HashMap<>();

    public Totals(GroupsRequest request) {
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
        List<Groups.Group> groups = groupsOf(byKeys).sorted(BY_KEYS).toList();
        if (request.top() > 0 && !request.keys().isEmpty()) {
            Map<Row, Integer> ranks = ranks();
            groups = groups.stream()
                    .filter(group -> ranks.containsKey(firstOf(group.keys())))
                    .sorted(Comparator.comparing(group -> ranks.getOrDefault(firstOf(group.keys()), 0)))
                    .toList();
        }
        return new Groups(groups.stream().limit(request.limit()).toList(), groups.size() > request.limit());
    }

    /** The places of the largest values of the first key. */
    private Map<Row, Integer> ranks() {
        Map<Row, List<@Nullable BigDecimal>> byFirstKey = new HashMap<>();
        byKeys.forEach((keys, values) -> add(byFirstKey, firstOf(keys), values));
        Map<Row, Integer> ranks = new HashMap<>();
        groupsOf(byFirstKey)
                .sorted(Comparator.comparing(
                                Groups.Group::value, Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder()))
                        .thenComparing(BY_KEYS))
                .limit(request.top())
                .forEachOrdered(group -> ranks.put(group.keys(), ranks.size()));
        return ranks;
    }

    private void add(Map<Row, List<@Nullable BigDecimal>> totals, Row keys, List<@Nullable BigDecimal> values) {
        List<@Nullable BigDecimal> sofar =
                totals.computeIfAbsent(keys, first -> new ArrayList<>(Collections.nCopies(parts.size(), null)));
        for (int i = 0; i < parts.size(); i++) {
            sofar.set(i, parts.get(i).combine(sofar.get(i), values.get(i)));
        }
    }

    private Stream<Groups.Group> groupsOf(Map<Row, List<@Nullable BigDecimal>> totals) {
        return totals.entrySet().stream()
                .map(group -> new Groups.Group(group.getKey(), Part.figureOf(request.measure(), group.getValue())));
    }

    private static Row firstOf(Row keys) {
        return Row.of(keys.get(0));
    }
}
