package dev.dashboards.application.example;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Field;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A source over lists of rows, written against the public port alone. Each row has a value for each of the named
 * columns.
 */
final class ListSource implements QuerySource {
    private final List<String> columns;
    private final Map<String, List<Row>> rowsByTenant;

    ListSource(List<String> columns, Map<String, List<Row>> rowsByTenant) {
        this.columns = columns;
        this.rowsByTenant = rowsByTenant;
    }

    @Override
    public Set<AggregateFunction> functions() {
        return Set.of(AggregateFunction.values());
    }

    @Override
    public ScanResult scan(Scan scan, Duration timeout) {
        ZoneId zone = scan.scope().zone();
        Map<Row, List<Row>> groups =
                new HashMap<>(scan.keys().isEmpty() ? Map.of(Row.of(), new ArrayList<>()) : Map.of());
        for (Row row : rowsIn(scan.scope())) {
            var keys = new Row(scan.keys().stream()
                    .map(key -> key.keyOf(valueOf(row, key.field()), zone))
                    .toList());
            groups.computeIfAbsent(keys, first -> new ArrayList<>()).add(row);
        }
        List<ScanResult.Cell> cells = new ArrayList<>();
        groups.forEach((keys, rows) -> cells.add(new ScanResult.Cell(
                keys,
                scan.aggregates().stream()
                        .map(call -> aggregate(call, rows, zone))
                        .toList())));
        return new ScanResult(scan, cells);
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        List<Groups.Group> groups = groupsBy(request.keys(), scope, request, timeout);
        if (request.top() > 0 && !request.keys().isEmpty()) {
            List<Groups.Group> all = groups;
            groups = groupsBy(request.keys().subList(0, 1), scope, request, timeout).stream()
                    .sorted((a, b) -> ValueOrder.compare(a.value(), b.value(), true))
                    .limit(request.top())
                    .flatMap(first -> all.stream()
                            .filter(group -> Objects.equals(
                                    group.keys().get(0), first.keys().get(0))))
                    .toList();
        }
        return new Groups(groups.stream().limit(request.limit()).toList(), groups.size() > request.limit());
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        List<Row> all = new ArrayList<>();
        forEachRow(scope, request, timeout, all::add);
        return new Rows(
                all.stream().skip(request.offset()).limit(request.limit()).toList(),
                all.size() > request.offset() + request.limit());
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        List<Integer> indexes = request.fields().stream().map(this::indexOf).toList();
        Comparator<Row> order = Comparator.comparingInt(unused -> 0);
        for (Sort sort : request.totalOrderOn(scope.query())) {
            order = order.thenComparing((a, b) ->
                    ValueOrder.compare(valueOf(a, sort.field()), valueOf(b, sort.field()), sort.descending()));
        }
        rowsIn(scope.where(request.slice().conditions())).stream()
                .sorted(order)
                .forEachOrdered(row ->
                        action.accept(new Row(indexes.stream().map(row::get).toList())));
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return false;
    }

    private List<Groups.Group> groupsBy(List<GroupKey> keys, Scope scope, GroupsRequest request, Duration timeout) {
        var scan = new Scan(
                scope.where(request.slice().conditions()),
                List.of(),
                List.copyOf(keys),
                List.of(AggregateCall.of(request.measure())),
                Integer.MAX_VALUE);
        return scan(scan, timeout).cells().stream()
                .sorted((a, b) ->
                        ValueOrder.compareAll(a.keys().values(), b.keys().values()))
                .map(cell -> new Groups.Group(cell.keys(), cell.values().get(0)))
                .toList();
    }

    private BigDecimal aggregate(AggregateCall call, List<Row> rows, ZoneId zone) {
        List<Object> inputs = rows.stream()
                .filter(row -> passes(row, call.conditions()))
                .map(row -> call.inputOf(call.field() == null ? null : valueOf(row, call.field()), zone))
                .filter(Objects::nonNull)
                .toList();
        return call.function().apply(inputs, call.fraction());
    }

    private List<Row> rowsIn(Scope scope) {
        return rowsByTenant.getOrDefault(scope.tenant(), List.of()).stream()
                .filter(row -> passes(row, scope.conditions()))
                .toList();
    }

    private boolean passes(Row row, Collection<Condition> conditions) {
        return conditions.stream().allMatch(condition -> condition.matches(valueOf(row, condition.field())));
    }

    private Object valueOf(Row row, Field field) {
        return row.get(indexOf(field));
    }

    private int indexOf(Field field) {
        if (!columns.contains(field.name())) {
            throw new IllegalArgumentException("There is no column " + field.name() + ".");
        }
        return columns.indexOf(field.name());
    }
}
