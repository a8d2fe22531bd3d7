package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The SQL for one query's table and fields, in one dialect. */
abstract class Expressions {
    private static final Pattern CANONICAL_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,18}");

    final Query query;
    final ZoneId zone;
    final Session session;

    // Learnt anew for each session, since a table can be altered at any time.
    private final Map<Sql, Session.Description> descriptions = new HashMap<>();
    private @Nullable Sql from;
    private @Nullable TableColumns columns;

    Expressions(Query query, ZoneId zone, Session session) {
        this.query = query;
        this.zone = zone;
        this.session = session;
    }

    /** What a host wrote, as the driver must get it. */
    abstract Sql declared(String sql);

    /** The table of that name, whatever it is called. Text that names none is SQL. */
    abstract Sql table(String name);

    abstract boolean isInteger(String type);

    /** A text that equals only the very same text, whatever its column's collation. */
    abstract Sql exact(Sql text);

    /** A value to compare with. */
    abstract Sql parameter(Object value);

    /** The field as its declared type, in a form that an index on the column can serve. It may be NaN or infinite. */
    abstract Sql comparable(Field field);

    /** As {@link #comparable}, but equal only where the values are the same, and in the type that is read. */
    abstract Sql value(Field field);

    /** Makes NaN and infinity null, in a value of the type. */
    abstract Sql finite(Sql value, ColumnType type);

    /** Orders text by code point. */
    abstract Sql ordered(Sql value, ColumnType type);

    /** The start of the bucket that holds a value of the field: an instant for an hour, else a time on its first day. */
    abstract Sql bucket(Sql value, Field field, TimeBucket bucket);

    abstract Sql sum(Sql value, Field field);

    abstract Sql quotient(Sql sum, Sql count);

    /** A date counts from its midnight in the zone. */
    abstract Sql epochMillis(Sql time, Field field);

    abstract Sql isAnyOf(Sql expression, List<Object> values);

    /** Whether a text holds a match for a regular expression, which may have to reach the text's end. */
    abstract Sql matches(Sql text, String pattern, boolean toTheEnd);

    /** What keeps a range that is open at one end from taking in NaN or infinity; empty if the field has neither. */
    abstract Optional<Sql> closing(Field field, boolean isOpenAbove);

    /** The end of a subquery whose expressions the database must not estimate. */
    abstract String fence();

    /** Whether the field is known to hold no null, so that a plain index serves a descending order. */
    abstract boolean isNeverNull(Field field);

    final Sql from() {
        if (from == null) {
            from = query.table()
                    .map(this::table)
                    .orElseGet(
                            () -> Sql.of("({0}) as source", declared(query.sql().orElseThrow())));
        }
        return from;
    }

    /** Where a column's own idea of equal text may be looser than ours, it only lets its index narrow the rows. */
    final Sql matchingExactly(Sql text, UnaryOperator<Sql> test) {
        Sql exact = exact(text);
        return exact.equals(text) ? test.apply(text) : Sql.of("{0} and {1}", test.apply(text), test.apply(exact));
    }

    /** The field's value, with null for NaN and infinity. */
    final Sql finiteValue(Field field) {
        return isInteger(field) ? value(field) : finite(value(field), field.type());
    }

    /** Compares in the column's own type, so that its index serves, and never lets "01" pass for tenant 1. */
    final Sql isTenant(String column, String tenant) {
        Sql declared = resolved(columns().named(column), column);
        String type = describe(declared).type();
        Optional<?> value;
        if (isInteger(type)) {
            value = Optional.of(tenant)
                    .filter(CANONICAL_INTEGER.asMatchPredicate())
                    .map(BigDecimal::new);
        } else if (type.equals("uuid")) {
            value = Uuids.parse(tenant);
        } else {
            return matchingExactly(asText(declared), text -> Sql.of("{0} = {1}", text, parameter(tenant)));
        }
        return value.map(typed -> Sql.of("{0} = {1}", declared, parameter(typed)))
                .orElse(Sql.of("false"));
    }

    abstract Sql asText(Sql declared);

    final boolean isInteger(Field field) {
        return field.type() == ColumnType.NUMBER
                && isInteger(describe(declared(field)).type());
    }

    /** Whether the field's SQL calls a function, of whose results a database has no statistics. */
    final boolean isComputed(Field field) {
        return declared(field).text().lastIndexOf('(') > 0;
    }

    final Sql declared(Field field) {
        Column column = query.column(field.name())
                .orElseThrow(() -> new IllegalArgumentException(query + " has no column " + field.name()));
        String sql = column.sql();
        return resolved(
                sql.equals(column.name()) ? columns().named(sql) : columns().meantBy(sql), sql);
    }

    final Session.Description describe(Sql expression) {
        return descriptions.computeIfAbsent(
                expression,
                first -> requireNonNull(session.describe(Sql.of("select {0} as v from {1} limit 0", expression, from())
                                .text())
                        .get("v")));
    }

    /** One round trip describes all plain columns. */
    private TableColumns columns() {
        if (columns == null) {
            columns = new TableColumns(
                    session.describe(Sql.of("select * from {0} limit 0", from()).text()));
            columns.byName()
                    .forEach((name, description) -> descriptions.put(resolved(Optional.of(name), name), description));
        }
        return columns;
    }

    private Sql resolved(Optional<String> column, String sql) {
        return Sql.of("({0})", column.map(Sql::identifier).orElseGet(() -> declared(sql)));
    }
}
