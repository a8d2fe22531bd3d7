package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.ColumnType;
import java.util.List;
import java.util.function.Function;

/**
 * A statement whose rows are all read, in any order, as fast as the database can send them.
 *
 * @param fromWhere  its {@code from} and {@code where}
 */
@Beta
public record BulkSelect(List<Value> values, Sql fromWhere) {
    /**
     * One of its columns.
     *
     * @param sql as {@link SqlSyntax#value} gives it. What is not finite must be read as null
     * @param isInteger whether the database has it as a whole number
     */
    public record Value(Sql sql, ColumnType type, boolean isInteger) {}

    /** The statement, with each value in the form that the dialect will read. */
    public Sql select(Function<Value, Sql> form) {
        return Sql.of("select {0} {1}", Sql.join(", ", values.stream().map(form).toList()), fromWhere);
    }
}
