package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The statement for each kind of request. Groups and orders go by ordinal or expression: PostgreSQL would prefer a
 * table's column to an alias of the same name.
 */
record Statements(Scope scope, Expressions expressions) {

    Sql groups(GroupsRequest request) {
        int keyCount = request.keys().size();
        List<Sql> columns =
                new ArrayList<>(request.keys().stream().map(expressions::key).toList());
        columns.add(expressions.figure(request.measure()));
        Sql rows = fromWhere(request.slice());
        if (keyCount == 0) {
            return Sql.of("select {0} {1}", columns.get(0), rows);
        }
        int limit = request.limit() + 1;
        if (request.top() > 0 && keyCount > 1) {
            return topGroups(request, columns, rows);
        }
        String order = (request.top() > 0 ? "2 desc nulls last, " : "") + ordinals(keyCount);
        return Sql.of(
                "select {0} {1} group by " + ordinals(keyCount) + " order by " + order + " limit "
                        + (request.top() > 0 ? Math.min(request.top(), limit) : limit),
                Sql.join(", ", columns),
                rows);
    }

    Sql page(RowsRequest request) {
        return Sql.of("{0} limit " + (request.limit() + 1) + " offset " + request.offset(), allRows(request));
    }

    Sql allRows(RowsRequest request) {
        List<Sql> order = request.totalOrderOn(scope.query()).stream()
                .map(sort -> Sql.of(sort.descending() ? "{0} desc nulls last" : "{0}", expressions.value(sort.field())))
                .toList();
        return Sql.of(
                "select {0} {1} order by {2}",
                Sql.join(", ", request.fields().stream().map(expressions::value).toList()),
                fromWhere(request.slice()),
                Sql.join(", ", order));
    }

    /** Ranks the first key by its figure across the other keys, in the same scan. */
    private Sql topGroups(GroupsRequest request, List<Sql> columns, Sql rows) {
        Measure measure = request.measure();
        List<String> keys = IntStream.rangeClosed(1, request.keys().size())
                .mapToObj(i -> "k" + i)
                .toList();
        String names = String.join(", ", keys) + ", figure";
        String total = switch (measure.aggregation()) {
            case COUNT, SUM -> "sum(figure) over w";
            case MIN -> "min(figure) over w";
            case MAX -> "max(figure) over w";
            case AVG -> "(sum(amount) over w)::numeric / nullif(sum(used) over w, 0)";
        };
        Field field = measure.field();
        Sql parts = measure.aggregation() == Aggregation.AVG
                ? Sql.of("sum({0}), count({0})", expressions.value(requireNonNull(field)))
                : Sql.of("0, 0");
        return Sql.of(
                "select " + names + " from ("
                        + "select *, dense_rank() over (order by total desc nulls last, k1) as place from ("
                        + "select *, " + total + " as total from (select {0}, {1} {2} group by " + ordinals(keys.size())
                        + ") as grouped (" + names
                        + ", amount, used) window w as (partition by k1)) as totalled) as ranked"
                        + " where place <= " + request.top() + " order by place, " + String.join(", ", keys)
                        + " limit " + (request.limit() + 1),
                Sql.join(", ", columns),
                parts,
                rows);
    }

    private Sql fromWhere(Slice slice) {
        List<Sql> tests = new ArrayList<>();
        scope.query()
                .tenantColumn()
                .ifPresent(column -> tests.add(expressions.isTenant(column, requireNonNull(scope.tenant()))));
        Stream.concat(scope.conditions().stream(), slice.conditions().stream())
                .map(new Predicates(expressions)::of)
                .forEach(tests::add);
        return tests.isEmpty()
                ? Sql.of("from {0}", expressions.from())
                : Sql.of("from {0} where {1}", expressions.from(), Sql.join(" and ", tests));
    }

    private static String ordinals(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).collect(joining(", "));
    }
}
