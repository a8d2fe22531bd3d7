package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlColumn;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The SQL for one query's table, fields and keys. It lives for one session, since a table can be altered at any time.
 */
final class Expressions {

    final Query query;
    final ZoneId zone;
    final Session session;
    final SqlDialect dialect;
    private final Map<Sql, Session.Description> descriptions = new HashMap<>();
    private @Nullable Sql from;
    private @Nullable TableColumns columns;

    Expressions(Query query, ZoneId zone, Session session) {
        this.query = query;
        this.zone = zone;
        this.session = session;
        this.dialect = session.dialect();
    }

    Sql from() {
        if (from == null) {
            from = query.table()
                    .map(name -> dialect.table(name, session))
                    .orElseGet(() -> Sql.of(
                            "({0}) as source", dialect.hostSql(query.sql().orElseThrow())));
        }
        return from;
    }

    /** The field in a form that its index can serve. It may be NaN or infinite. */
    Sql comparable(Field field) {
        return dialect.comparable(typed(declared(field)), field.type(), session);
    }

    /** The field in the form that is selected and grouped by. */
    Sql value(Field field) {
        return dialect.value(typed(declared(field)), field.type(), session);
    }

    /** The field's value, with null for NaN and infinity. */
    Sql finiteValue(Field field) {
        return isInteger(field) ? value(field) : dialect.finite(value(field), field.type());
    }

    /** What rows are grouped by, given the value of the key's field. */
    Sql key(Dimension key, Sql value) {
        ColumnType type = key.field().type();
        if (key instanceof DatePartKey part) {
            return dialect.datePart(value, type, part.part(), zone);
        }
        if (key instanceof BinKey bins) {
            return dialect.bin(value, bins.width());
        }
        TimeBucket bucket = ((GroupKey) key).bucket();
        return bucket == null ? value : dialect.bucket(value, type, bucket, zone);
    }

    /** A key as it is read and ordered. */
    Sql keyAsRead(Dimension key, Sql grouped) {
        return key.type() == ColumnType.DATE
                ? Sql.of("cast({0} as date)", grouped)
                : dialect.ordered(grouped, key.type());
    }

    /** Whether the key calls a function, of whose results a database has no statistics. */
    boolean isComputed(Dimension key) {
        return !key.equals(GroupKey.of(key.field()))
                || declared(key.field()).text().lastIndexOf('(') > 0;
    }

    SqlColumn column(Field field) {
        return typed(declared(field));
    }

    boolean isInteger(Field field) {
        return field.type() == ColumnType.NUMBER
                && dialect.isInteger(describe(declared(field)).type());
    }

    /** Whether the field is known to hold no null, so that a plain index serves a descending order. */
    boolean isNeverNull(Field field) {
        return query.table().filter(dialect::trustsNotNull).isPresent()
                && describe(declared(field)).isNeverNull();
    }

    Sql declared(Field field) {
        Column column = query.column(field.name())
                .orElseThrow(() -> new IllegalArgumentException(query + " has no column " + field.name()));
        String sql = column.sql();
        return resolved(
                sql.equals(column.name()) ? columns().named(sql) : columns().meantBy(sql), sql);
    }

    /** A column of the table that need not be declared, such as the tenant's. */
    SqlColumn tableColumn(String name) {
        return typed(resolved(columns().named(name), name));
    }

    Session.Description describe(Sql expression) {
        return descriptions.computeIfAbsent(
                expression,
                first -> requireNonNull(
                        describeSelect(Sql.of("{0} as v", expression)).get("v")));
    }

    private SqlColumn typed(Sql expression) {
        return new SqlColumn(expression, () -> describe(expression).type());
    }

    /** One round trip describes all plain columns. */
    private TableColumns columns() {
        if (columns == null) {
            columns = new TableColumns(describeSelect(Sql.of("*")));
            columns.byName()
                    .forEach((name, description) -> descriptions.put(resolved(Optional.of(name), name), description));
        }
        return columns;
    }

    private Map<String, Session.Description> describeSelect(Sql selected) {
        return session.describe(
                Sql.of("select {0} from {1} where false", selected, from()).text());
    }

    private Sql resolved(Optional<String> column, String sql) {
        return Sql.of("({0})", column.map(dialect::identifier).orElseGet(() -> dialect.hostSql(sql)));
    }
}
