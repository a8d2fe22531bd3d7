package dev.dashboards.application.internal.memory;

import dev.dashboards.application.internal.query.aggregate.GroupAccumulator;
import dev.dashboards.application.internal.query.aggregate.RowAggregator;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source whose rows hold a value for each column of the query, in order, and all belong to one tenant. */
public record MemorySource(List<Row> rows) implements QuerySource {
    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return accumulate(scope, AggregateRequest.builder(request).build()).toGroups(request);
    }

    @Override
    public Optional<AggregateResult> aggregate(Scope scope, AggregateRequest request, Duration timeout) {
        return Optional.of(accumulate(scope, request).toResult());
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

    private GroupAccumulator accumulate(Scope scope, AggregateRequest request) {
        var aggregator = new RowAggregator(request, scope.zone());
        matching(scope, request.slice()).forEach(row -> aggregator.add(field -> valueOf(scope.query(), row, field)));
        return aggregator.groups();
    }

    private Stream<Row> matching(Scope scope, Slice slice) {
        List<Condition> conditions = scope.where(slice.conditions()).conditions();
        return rows.stream()
                .filter(row -> conditions.stream()
                        .allMatch(condition -> condition.matches(valueOf(scope.query(), row, condition.field()))));
    }

    private Stream<Row> ordered(Scope scope, RowsRequest request) {
        Query query = scope.query();
        Comparator<Row> order = request.totalOrderOn(query).stream()
                .<Comparator<Row>>map(sort -> (a, b) -> ValueOrder.compare(
                        valueOf(query, a, sort.field()), valueOf(query, b, sort.field()), sort.descending()))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        return matching(scope, request.slice())
                .sorted(order)
                .map(row -> new Row(request.fields().stream()
                        .map(field -> valueOf(query, row, field))
                        .toList()));
    }

    private static @Nullable Object valueOf(Query query, Row row, Field field) {
        return row.get(query.columns().indexOf(query.column(field.name()).orElseThrow()));
    }
}
