package dev.dashboards.application.internal.memory;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.internal.data.Figures;
import dev.dashboards.domain.query.Field;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source whose rows hold a value for each column of the query, in order, and all belong to one tenant. */
public record MemorySource(List<Row> rows) implements QuerySource {

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        var values = new RowValues(scope);
        List<Row> matching = matching(values, request.slice());
        Comparator<Groups.Group> byKeys =
                (a, b) -> ValueOrder.compareAll(a.keys().values(), b.keys().values());
        List<Groups.Group> groups = groupsOf(matching, request.keys(), request.measure(), values)
                .sorted(byKeys)
                .toList();
        if (request.top() > 0 && !request.keys().isEmpty()) {
            List<Row> largest = groupsOf(matching, request.keys().subList(0, 1), request.measure(), values)
                    .sorted(Comparator.comparing(
                                    Groups.Group::value, Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder()))
                            .thenComparing(byKeys))
                    .limit(request.top())
                    .map(Groups.Group::keys)
                    .toList();
            ToIntFunction<Groups.Group> rank =
                    group -> largest.indexOf(Row.of(group.keys().get(0)));
            groups = groups.stream()
                    .filter(group -> rank.applyAsInt(group) >= 0)
                    .sorted(Comparator.comparingInt(rank))
                    .toList();
        }
        return new Groups(groups.stream().limit(request.limit()).toList(), groups.size() > request.limit());
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        List<Row> rest = ordered(scope, request).skip(request.offset()).toList();
        return new Rows(rest.stream().limit(request.limit()).toList(), rest.size() > request.limit());
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        ordered(scope, request).forEachOrdered(action);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return true;
    }

    private List<Row> matching(RowValues values, Slice slice) {
        List<Condition> conditions = Stream.concat(values.scope().conditions().stream(), slice.conditions().stream())
                .toList();
        return rows.stream()
                .filter(row -> conditions.stream().allMatch(condition -> values.passes(row, condition)))
                .toList();
    }

    private Stream<Row> ordered(Scope scope, RowsRequest request) {
        var values = new RowValues(scope);
        Comparator<Row> order = request.totalOrderOn(scope.query()).stream()
                .map(values::orderOf)
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        return matching(values, request.slice()).stream()
                .sorted(order)
                .map(row -> new Row(request.fields().stream()
                        .map(field -> values.of(row, field))
                        .toList()));
    }

    private static Stream<Groups.Group> groupsOf(
            List<Row> rows, List<GroupKey> keys, Measure measure, RowValues values) {
        Map<Row, List<Row>> byKeys = keys.isEmpty()
                ? Map.of(Row.of(), rows)
                : rows.stream()
                        .collect(Collectors.groupingBy(row -> new Row(
                                keys.stream().map(key -> values.keyOf(row, key)).toList())));
        return byKeys.entrySet().stream()
                .map(group -> new Groups.Group(group.getKey(), figureOf(group.getValue(), measure, values)));
    }

    private static @Nullable BigDecimal figureOf(List<Row> rows, Measure measure, RowValues values) {
        Field field = measure.field();
        List<BigDecimal> numbers = field == null
                ? List.of()
                : rows.stream()
                        .flatMap(row -> values.numberOf(row, field).stream())
                        .toList();
        Optional<BigDecimal> sum = numbers.stream().reduce(BigDecimal::add);
        Optional<BigDecimal> figure = switch (measure.aggregation()) {
            case COUNT -> Optional.of(BigDecimal.valueOf(rows.size()));
            case SUM -> sum;
            case AVG -> sum.map(total -> Figures.average(total, BigDecimal.valueOf(numbers.size())));
            case MIN -> numbers.stream().min(Comparator.naturalOrder());
            case MAX -> numbers.stream().max(Comparator.naturalOrder());
        };
        return figure.map(Figures::plain).orElse(measure.aggregation().ofNothing());
    }
}
