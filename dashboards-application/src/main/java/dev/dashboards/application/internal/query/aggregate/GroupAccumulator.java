package dev.dashboards.application.internal.query.aggregate;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.GroupFilter;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.SeriesSplit;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.internal.data.PartLayout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects a request's partial aggregates by its finest keys, and then tests, orders, cuts and totals its groups. */
public final class GroupAccumulator {
    private static final Comparator<Row> BY_KEYS = (a, b) -> ValueOrder.compareAll(a.values(), b.values());

    private record RankedGroup(Row keys, List<@Nullable BigDecimal> partValues, List<@Nullable Object> sortValues) {}

    private final AggregateRequest request;
    private final PartLayout layout;
    private final Map<Row, PartialAggregate> cells = new HashMap<>();

    public GroupAccumulator(AggregateRequest request) {
        this.request = request;
        this.layout = new PartLayout(request);
        if (request.keys().isEmpty()) {
            cellAt(Row.of());
        }
    }

    /** Takes one value for each part of the request's {@link PartLayout}. */
    public void add(Row finestKeys, List<@Nullable BigDecimal> partValues) {
        cellAt(finestKeys).addValues(partValues);
    }

    public int cellCount() {
        return cells.size();
    }

    public AggregateResult toResult() {
        Map<Row, PartialAggregate> groups = request.series().isEmpty() ? cells : mergeBy(cells, 0);
        List<RankedGroup> passing = rank(groups, request.having(), request.order());
        List<RankedGroup> kept =
                passing.stream().skip(request.offset()).limit(request.limit()).toList();
        AggregateResult result = AggregateResult.of(
                kept.stream()
                        .map(group -> new AggregateResult.Group(group.keys(), layout.finish(group.partValues())))
                        .toList(),
                passing.size() - request.offset() > kept.size());
        Set<Row> keptKeys = request.wantsOther() || request.series().isPresent()
                ? kept.stream().map(RankedGroup::keys).collect(Collectors.toSet())
                : Set.of();
        result = result.withSummary(
                request.wantsTotal() ? figuresOver(groups) : null,
                request.wantsOther() && kept.size() < groups.size()
                        ? figuresOver(filter(groups, keys -> !keptKeys.contains(keys)))
                        : null,
                request.wantsGroupCount() ? Long.valueOf(passing.size()) : null);
        return request.series().isEmpty()
                ? result
                : split(result, keptKeys, request.series().orElseThrow());
    }

    /** The result of the request that this one was made from. */
    public Groups toGroups(GroupsRequest original) {
        List<Row> keys = cells.keySet().stream().sorted(BY_KEYS).toList();
        if (original.top() > 0 && !original.keys().isEmpty()) {
            Map<Row, List<Row>> byFirstKey = keys.stream().collect(Collectors.groupingBy(row -> Row.of(row.get(0))));
            keys = largestFirst(mergeBy(cells, 0)).stream()
                    .limit(original.top())
                    .flatMap(first -> requireNonNull(byFirstKey.get(first)).stream())
                    .toList();
        }
        return new Groups(
                keys.stream()
                        .limit(original.limit())
                        .map(row -> new Groups.Group(
                                row, layout.finish(cellAt(row).partValues()).get(0)))
                        .toList(),
                keys.size() > original.limit());
    }

    List<AggregateCall> parts() {
        return layout.parts();
    }

    PartialAggregate cellAt(Row finestKeys) {
        return cells.computeIfAbsent(finestKeys, first -> new PartialAggregate(layout));
    }

    private AggregateResult split(AggregateResult result, Set<Row> keptGroups, SeriesSplit split) {
        Map<Row, PartialAggregate> shown = filter(cells, keys -> keptGroups.contains(Row.of(keys.get(0))));
        List<Row> ranked = largestFirst(mergeBy(shown, 1));
        Map<Row, AggregateResult.Series> kept = new LinkedHashMap<>();
        ranked.stream()
                .limit(split.limitFor(keptGroups.size()))
                .forEachOrdered(key -> kept.put(key, new AggregateResult.Series(key.get(0), false, new HashMap<>())));
        Map<Row, PartialAggregate> others = new HashMap<>();
        shown.forEach((keys, cell) -> {
            AggregateResult.Series series = kept.get(Row.of(keys.get(1)));
            if (series == null) {
                others.put(keys, cell);
            } else {
                series.values().put(Row.of(keys.get(0)), layout.finish(cell.partValues()));
            }
        });
        List<AggregateResult.Series> all = new ArrayList<>(kept.values());
        if (split.withOther() && !others.isEmpty()) {
            var rest = new AggregateResult.Series(null, true, new HashMap<>());
            mergeBy(others, 0).forEach((keys, cell) -> rest.values().put(keys, layout.finish(cell.partValues())));
            all.add(rest);
        }
        return result.withSeries(all, !others.isEmpty());
    }

    private List<Row> largestFirst(Map<Row, PartialAggregate> groups) {
        return rank(
                        groups,
                        List.of(),
                        List.of(new GroupOrder.ByMeasure(request.measures().get(0), true)))
                .stream()
                .map(RankedGroup::keys)
                .toList();
    }

    private List<RankedGroup> rank(
            Map<Row, PartialAggregate> groups, List<GroupFilter> having, List<GroupOrder> order) {
        List<RankedGroup> passing = new ArrayList<>();
        groups.forEach((keys, group) -> {
            List<@Nullable BigDecimal> partValues = group.partValues();
            if (having.stream()
                    .allMatch(filter -> filter.test().matches(layout.evaluate(filter.measure(), partValues)))) {
                List<@Nullable Object> sortValues = new ArrayList<>(order.size());
                order.forEach(key -> sortValues.add(
                        key instanceof GroupOrder.ByMeasure by
                                ? layout.evaluate(by.measure(), partValues)
                                : keys.get(((GroupOrder.ByKey) key).index())));
                passing.add(new RankedGroup(keys, partValues, sortValues));
            }
        });
        passing.sort((a, b) -> {
            for (int i = 0; i < order.size(); i++) {
                int sign = ValueOrder.compare(
                        a.sortValues().get(i),
                        b.sortValues().get(i),
                        order.get(i).descending());
                if (sign != 0) {
                    return sign;
                }
            }
            return BY_KEYS.compare(a.keys(), b.keys());
        });
        return passing;
    }

    private List<@Nullable BigDecimal> figuresOver(Map<Row, PartialAggregate> groups) {
        var all = new PartialAggregate(layout);
        groups.values().forEach(all::addAll);
        return layout.finish(all.partValues());
    }

    private Map<Row, PartialAggregate> mergeBy(Map<Row, PartialAggregate> finer, int keyIndex) {
        Map<Row, PartialAggregate> merged = new HashMap<>();
        finer.forEach((keys, cell) -> merged.computeIfAbsent(
                        Row.of(keys.get(keyIndex)), first -> new PartialAggregate(layout))
                .addAll(cell));
        return merged;
    }

    private static Map<Row, PartialAggregate> filter(Map<Row, PartialAggregate> groups, Predicate<Row> test) {
        Map<Row, PartialAggregate> kept = new HashMap<>(groups);
        kept.keySet().removeIf(test.negate());
        return kept;
    }
}
