package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.jdbi.dialect.NotFiniteException;
import dev.dashboards.jdbi.dialect.RowAction;
import dev.dashboards.jdbi.dialect.SortKey;
import dev.dashboards.jdbi.dialect.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The statements for rows. They order by ordinal: PostgreSQL would prefer a table's column to an alias of its name. */
record RowStatements(Statements statements, RowsRequest request) {
    Rows readPage() {
        List<Row> rows = new ArrayList<>();
        statements.expressions().session.forEach(page(), reading(assumedNeverNull(), rows::add));
        return new Rows(rows.subList(0, Math.min(request.limit(), rows.size())), rows.size() > request.limit());
    }

    void readAll(Consumer<Row> action) {
        statements.expressions().session.stream(select(statements.guarded()), reading(List.of(), action));
    }

    /** The columns that only order the rows are read too, so that one that is not finite is noticed. */
    private RowAction reading(List<Integer> neverNull, Consumer<Row> action) {
        List<ColumnType> types = columns().stream().map(Field::type).toList();
        return row -> {
            List<@Nullable Object> values = statements.expressions().session.read(row, types);
            for (int index : neverNull) {
                if (values.get(index) == null) {
                    throw new NotFiniteException();
                }
            }
            action.accept(new Row(values.subList(0, request.fields().size())));
        };
    }

    /** The request's fields, and then those that only order the rows. */
    private List<Field> columns() {
        List<Field> columns = new ArrayList<>(request.fields());
        order().stream()
                .map(Sort::field)
                .distinct()
                .filter(field -> !request.fields().contains(field))
                .forEach(columns::add);
        return columns;
    }

    /** Asks for one row more, to learn whether there are more. A value on an earlier page would not show. */
    private Sql page() {
        return statements
                .expressions()
                .dialect
                .page(
                        select(request.offset() == 0 ? statements : statements.guarded()),
                        request.offset(),
                        request.limit() + 1);
    }

    /**
     * The columns that a page sorts descending as if they held no null. The driver remembers constraints that have since
     * been dropped, but such a null comes first, and so shows.
     */
    private List<Integer> assumedNeverNull() {
        List<Field> columns = columns();
        return order().stream()
                .filter(sort -> request.offset() == 0 && isAssumedNeverNull(sort, statements))
                .map(sort -> columns.indexOf(sort.field()))
                .toList();
    }

    private List<Sort> order() {
        return request.totalOrderOn(statements.scope().query());
    }

    private Sql select(Statements from) {
        Expressions expressions = from.expressions();
        List<Field> columns = columns();
        List<Sql> values = columns.stream()
                .map(field -> expressions.dialect.ordered(from.value(field), field.type()))
                .toList();
        List<Sql> order = order().stream()
                .map(sort -> {
                    int index = columns.indexOf(sort.field());
                    return expressions.dialect.sortKey(new SortKey(
                            Sql.raw(Integer.toString(index + 1)),
                            values.get(index),
                            sort.descending(),
                            !isAssumedNeverNull(sort, from)));
                })
                .toList();
        return Sql.of(
                "select {0} {1} order by {2}",
                Sql.join(", ", values), from.fromWhere(request.slice().conditions()), Sql.join(", ", order));
    }

    private static boolean isAssumedNeverNull(Sort sort, Statements from) {
        return sort.descending() && from.expectsFinite() && from.expressions().isNeverNull(sort.field());
    }
}
