package dev.dashboards.jdbi.source;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.query.Field;
import java.util.ArrayList;
import java.util.List;

/** The statements for rows. They order by ordinal: PostgreSQL would prefer a table's column to an alias of its name. */
record RowStatements(Statements statements, RowsRequest request) {
    /** The request's fields, and then those that only order the rows. */
    List<Field> columns() {
        List<Field> columns = new ArrayList<>(request.fields());
        order().stream()
                .map(Sort::field)
                .distinct()
                .filter(field -> !request.fields().contains(field))
                .forEach(columns::add);
        return columns;
    }

    /** Asks for one row more, to learn whether there are more. A value on an earlier page would not show. */
    Sql page() {
        return Sql.of(
                "{0} offset " + request.offset() + " limit " + (request.limit() + 1),
                select(request.offset() == 0 ? statements : statements.guarded()));
    }

    /**
     * The columns that a page sorts descending as if they held no null. The driver remembers constraints that have since
     * been dropped, but such a null comes first, and so shows.
     */
    List<Integer> assumedNeverNull() {
        List<Field> columns = columns();
        return order().stream()
                .filter(sort ->
                        request.offset() == 0 && direction(sort, statements).equals(" desc"))
                .map(sort -> columns.indexOf(sort.field()))
                .toList();
    }

    Sql all() {
        return select(statements.guarded());
    }

    private List<Sort> order() {
        return request.totalOrderOn(statements.scope().query());
    }

    private Sql select(Statements from) {
        Expressions expressions = from.expressions();
        List<Field> columns = columns();
        String order = order().stream()
                .map(sort -> (columns.indexOf(sort.field()) + 1) + direction(sort, from))
                .collect(joining(", "));
        return Sql.of(
                "select {0} {1} order by " + order,
                Sql.join(
                        ", ",
                        columns.stream()
                                .map(field -> expressions.ordered(from.value(field), field.type()))
                                .toList()),
                from.fromWhere(request.slice().conditions()));
    }

    private static String direction(Sort sort, Statements from) {
        if (!sort.descending()) {
            return "";
        }
        return from.expectsFinite() && from.expressions().isNeverNull(sort.field()) ? " desc" : " desc nulls last";
    }
}
