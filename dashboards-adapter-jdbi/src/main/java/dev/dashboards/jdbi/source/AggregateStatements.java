package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.SeriesSplit;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.internal.data.PartLayout;
import dev.dashboards.jdbi.dialect.Sql;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests for figures. Most take one statement. Series, and the totals of what cannot be merged, take further
 * ones that are narrowed to the keys that the first has found.
 */
record AggregateStatements(Statements statements) {
    /** Asks for one cell more than the limit, to learn whether there are more. */
    ScanResult scan(Scan scan) {
        var groupBy = new GroupBy(statements, scan.keys(), scan.aggregates(), false);
        Sql select = groupBy.over(statements.fromWhere(List.of(), scan.anyOf(), List.of()));
        return new ScanResult(
                scan,
                groupBy.read(
                        statements.expressions().dialect.page(select, 0, scan.limit() + 1),
                        scan.aggregates().size()));
    }

    Groups groups(GroupsRequest request) {
        AggregateRequest all =
                AggregateRequest.builder(request).limit(request.limit()).build();
        if (request.top() == 0 || request.keys().isEmpty()) {
            return asGroups(read(all, List.of()));
        }
        Dimension first = all.keys().get(0);
        AggregateResult largest = read(largestBy(first, all, Math.min(request.top(), request.limit())), List.of());
        boolean isCut = largest.truncated() && request.top() > request.limit();
        if (all.keys().size() == 1) {
            return asGroups(AggregateResult.of(largest.groups(), isCut));
        }
        // The limit cuts by rank and not by key, so the values that do not fit are left out before their groups are
        // read.
        List<AggregateResult.Group> ranked = new ArrayList<>();
        for (Deque<List<@Nullable Object>> batches = new ArrayDeque<>(List.of(keysOf(largest)));
                !batches.isEmpty() && ranked.size() <= request.limit(); ) {
            List<@Nullable Object> values = batches.pop();
            AggregateResult found =
                    read(all.toBuilder().limit(AggregateRequest.MAX_GROUPS).build(), List.of(isAnyOf(first, values)));
            if (found.truncated() && values.size() > 1) {
                batches.push(values.subList(values.size() / 2, values.size()));
                batches.push(values.subList(0, values.size() / 2));
                continue;
            }
            Map<Row, List<AggregateResult.Group>> byFirst = found.groups().stream()
                    .collect(Collectors.groupingBy(group -> Row.of(group.keys().get(0))));
            values.forEach(value -> ranked.addAll(byFirst.getOrDefault(Row.of(value), List.of())));
            isCut |= found.truncated();
        }
        return asGroups(AggregateResult.of(
                ranked.subList(0, Math.min(ranked.size(), request.limit())), isCut || ranked.size() > request.limit()));
    }

    AggregateResult aggregate(AggregateRequest request) {
        if (request.keys().isEmpty()) {
            AggregateResult one = read(request, List.of());
            return one.withSummary(
                    request.wantsTotal() ? one.values() : null,
                    null,
                    request.wantsGroupCount() ? Long.valueOf(1) : null);
        }
        boolean isMergeable = new PartLayout(request).isMergeable();
        var selection = new SelectionStatement(statements, request, List.of());
        AggregateResult result =
                request.wantsGroupCount() || (isMergeable && (request.wantsTotal() || request.wantsOther()))
                        ? selection.readWithSummary()
                        : selection.readGroups();
        boolean mayLackGroups = result.truncated() || !request.having().isEmpty() || request.offset() > 0;
        if (!isMergeable) {
            result = result.withSummary(
                    request.wantsTotal()
                            ? read(request.overAllRows(), List.of()).values()
                            : null,
                    request.wantsOther() && mayLackGroups ? otherOf(request, result) : null,
                    result.groupCount());
        }
        return request.series().isEmpty() || result.groups().isEmpty()
                ? result
                : split(
                        request,
                        result,
                        mayLackGroups ? List.of(isAnyOf(request.keys().get(0), keysOf(result))) : List.of());
    }

    /** A count is read too, which tells whether any rows are left. */
    private @Nullable List<@Nullable BigDecimal> otherOf(AggregateRequest request, AggregateResult shown) {
        int measures = request.measures().size();
        List<@Nullable BigDecimal> values = read(
                        request.overAllRows().toBuilder()
                                .measure(AggregateCall.COUNT)
                                .build(),
                        List.of(Sql.of("not {0}", isAnyOf(request.keys().get(0), keysOf(shown)))))
                .values();
        return requireNonNull(values.get(measures)).signum() == 0 ? null : values.subList(0, measures);
    }

    private AggregateResult split(AggregateRequest request, AggregateResult result, List<Sql> inShownGroups) {
        SeriesSplit split = request.series().orElseThrow();
        AggregateRequest ranking =
                largestBy(split.key(), request, split.limitFor(result.groups().size()));
        var layout = new PartLayout(ranking);
        int measures = request.measures().size();
        // Where all cells are wanted and can be merged, they rank their series without a statement for that.
        AggregateResult cells = split.withOther() || !layout.isMergeable()
                ? null
                : read(
                        by(request.finestKeys(), request).toBuilder()
                                .measures(Stream.concat(request.measures().stream(), layout.parts().stream())
                                        .toList())
                                .build(),
                        inShownGroups);
        AggregateResult largest = cells == null || cells.truncated()
                ? read(ranking, inShownGroups)
                : rank(cells, measures, layout, ranking.limit());
        Sql isKept = isAnyOf(split.key(), keysOf(largest));
        if (cells == null || cells.truncated()) {
            cells = read(
                    by(request.finestKeys(), request),
                    largest.truncated() ? and(inShownGroups, isKept) : inShownGroups);
        }
        Map<Row, AggregateResult.Series> kept = new LinkedHashMap<>();
        largest.groups()
                .forEach(group -> kept.put(
                        group.keys(), new AggregateResult.Series(group.keys().get(0), false, new HashMap<>())));
        for (AggregateResult.Group cell : cells.groups()) {
            // A series can be new, if rows were added between the statements.
            AggregateResult.Series series = kept.get(Row.of(cell.keys().get(1)));
            if (series != null) {
                series.values().put(Row.of(cell.keys().get(0)), cell.values().subList(0, measures));
            }
        }
        List<AggregateResult.Series> all = new ArrayList<>(kept.values());
        if (split.withOther() && largest.truncated()) {
            var rest = new AggregateResult.Series(null, true, new HashMap<>());
            read(by(request.keys(), request), and(inShownGroups, Sql.of("not {0}", isKept)))
                    .groups()
                    .forEach(group -> rest.values().put(group.keys(), group.values()));
            all.add(rest);
        }
        return result.withSeries(all, largest.truncated());
    }

    /** The largest series, from cells whose values end in the parts of the figure that ranks them. */
    private static AggregateResult rank(AggregateResult cells, int firstPart, PartLayout layout, int limit) {
        Map<Row, List<@Nullable BigDecimal>> bySeries = new HashMap<>();
        cells.groups()
                .forEach(cell -> layout.merge(
                        bySeries.computeIfAbsent(Row.of(cell.keys().get(1)), first -> layout.empty()),
                        cell.values().subList(firstPart, cell.values().size())));
        Comparator<AggregateResult.Group> largestFirst =
                (a, b) -> ValueOrder.compare(a.values().get(0), b.values().get(0), true);
        return AggregateResult.of(
                bySeries.entrySet().stream()
                        .map(series -> new AggregateResult.Group(series.getKey(), layout.finish(series.getValue())))
                        .sorted(largestFirst.thenComparing(
                                series -> series.keys().values(), ValueOrder::compareAll))
                        .limit(limit)
                        .toList(),
                bySeries.size() > limit);
    }

    private AggregateResult read(AggregateRequest request, List<Sql> furtherTests) {
        return new SelectionStatement(statements, request, furtherTests).readGroups();
    }

    private Sql isAnyOf(Dimension key, List<@Nullable Object> values) {
        return new Predicates(statements.expressions()).keyIsAnyOf(key, values);
    }

    private static AggregateRequest by(List<Dimension> keys, AggregateRequest request) {
        return request.overAllRows().toBuilder().keys(keys).build();
    }

    private static AggregateRequest largestBy(Dimension key, AggregateRequest request, int limit) {
        MeasureExpression first = request.measures().get(0);
        return AggregateRequest.builder(request.slice())
                .key(key)
                .measure(first)
                .orderBy(new GroupOrder.ByMeasure(first, true))
                .limit(limit)
                .build();
    }

    private static List<@Nullable Object> keysOf(AggregateResult result) {
        return result.groups().stream()
                .<@Nullable Object>map(group -> group.keys().get(0))
                .toList();
    }

    private static List<Sql> and(List<Sql> tests, Sql more) {
        return Stream.concat(tests.stream(), Stream.of(more)).toList();
    }

    private static Groups asGroups(AggregateResult result) {
        return new Groups(
                result.groups().stream()
                        .map(group ->
                                new Groups.Group(group.keys(), group.values().get(0)))
                        .toList(),
                result.truncated());
    }
}
