package dev.dashboards.application.internal.memory;

import dev.dashboards.application.internal.query.aggregate.GroupAccumulator;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.internal.data.Part;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A source whose rows hold a value for each column of the query, in order, and all belong to one tenant. */
public record MemorySource(List<Row> rows) implements QuerySource {

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        var values = new RowValues(scope);
        var totals = new GroupAccumulator(request);
        List<Part> parts = Part.of(request.measure(), Set.of());
        for (Row row : matching(values, request.slice())) {
            totals.add(
                    new Row(request.keys().stream()
                            .map(key -> values.keyOf(row, key))
                            .toList()),
                    parts.stream().map(part -> values.partOf(row, part)).toList());
        }
        return totals.groups();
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
                .filter(row -> conditions.stream()
                        .allMatch(condition -> Tests.passes(values.of(row, condition.field()), condition)))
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
}
