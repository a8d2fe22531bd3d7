package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** The SQL for a query's table and fields. */
record Expressions(Scope scope, Introspection introspection, Session session) {

    private static final Set<String> INTEGERS = Set.of("int2", "int4", "int8");
    private static final Pattern CANONICAL_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,18}");

    /** PostgreSQL before 18 reads these names as abbreviations with a fixed offset. */
    private static final Map<String, String> ZONES_LIKE_ABBREVIATIONS =
            Map.of("CET", "Europe/Brussels", "MET", "Europe/Brussels", "EET", "Europe/Athens", "WET", "Europe/Lisbon");

    Sql from() {
        Query query = scope.query();
        return query.table()
                .map(Sql::declared)
                .orElseGet(
                        () -> Sql.of("({0}) as source", Sql.declared(query.sql().orElseThrow())));
    }

    /** The field as its declared type, in a form that an index on the column can serve. */
    Sql comparable(Field field) {
        Sql declared = declared(field);
        return switch (field.type()) {
            case TEXT -> Sql.of("{0}::text", declared);
            case NUMBER -> isInteger(declared) ? declared : Sql.of("{0}::numeric", declared);
            case BOOLEAN -> Sql.of("{0}::boolean", declared);
            case DATE -> Sql.of("{0}::date", declared);
            case UUID -> Sql.of("{0}::uuid", declared);
            // With the session in UTC, a timestamp without a zone compares rightly as it is.
            case TIMESTAMP -> typeOf(declared).equals("timestamp") ? declared : Sql.of("{0}::timestamptz", declared);
            case GEOGRAPHY -> value(field);
        };
    }

    /** The field as it is shown, grouped and ordered: text by code point, and NaN and infinity as null. */
    Sql value(Field field) {
        return switch (field.type()) {
            case TEXT -> Sql.of("({0} collate \"C\")", comparable(field));
            case NUMBER ->
                isInteger(declared(field))
                        ? declared(field)
                        : Sql.of("nullif(nullif(nullif({0}, 'NaN'), 'Infinity'), '-Infinity')", comparable(field));
            case DATE -> finite(comparable(field));
            case TIMESTAMP -> finite(Sql.of("{0}::timestamptz", declared(field)));
            case BOOLEAN, UUID -> comparable(field);
            case GEOGRAPHY -> point(declared(field));
        };
    }

    Sql key(GroupKey key) {
        Sql value = value(key.field());
        TimeBucket bucket = key.bucket();
        if (bucket == null) {
            return value;
        }
        if (bucket == TimeBucket.HOUR) {
            return Sql.of("date_trunc('hour', {0}, {1})", instant(value, key.field()), zone());
        }
        Sql local = key.field().type() == ColumnType.DATE
                ? Sql.of("{0}::timestamp", value)
                : Sql.of("({0} at time zone {1})", value, zone());
        return Sql.of("date_trunc('" + bucket.name().toLowerCase(Locale.ROOT) + "', {0})::date", local);
    }

    Sql figure(Measure measure) {
        Field field = measure.field();
        if (field == null) {
            return Sql.of("count(*)");
        }
        Sql figure = Sql.of(measure.aggregation().name().toLowerCase(Locale.ROOT) + "({0})", value(field));
        if (measure.aggregation() == Aggregation.SUM) {
            return Sql.of("coalesce({0}, 0)", figure);
        }
        return field.type().isTemporal()
                ? Sql.of("floor(extract(epoch from {0}) * 1000)", instant(figure, field))
                : figure;
    }

    /** Compares in the column's own type, so that its index serves, and never lets "01" pass for tenant 1. */
    Sql isTenant(String column, String tenant) {
        Sql declared = Sql.of("({0})", Sql.declared(column));
        Optional<?> value;
        if (isInteger(declared)) {
            value = Optional.of(tenant)
                    .filter(CANONICAL_INTEGER.asMatchPredicate())
                    .map(BigDecimal::new);
        } else if (typeOf(declared).equals("uuid")) {
            value = Uuids.parse(tenant);
        } else {
            return Sql.of("{0}::text = {1}", declared, Sql.parameter(tenant));
        }
        return value.map(typed -> Sql.of("{0} = {1}", declared, Sql.parameter(typed)))
                .orElse(Sql.of("false"));
    }

    private Sql declared(Field field) {
        Column column = scope.query()
                .column(field.name())
                .orElseThrow(() -> new IllegalArgumentException(scope.query() + " has no column " + field.name()));
        return Sql.of("({0})", Sql.declared(column.sql()));
    }

    private Sql point(Sql shape) {
        Sql postgis = introspection.postgisSchema(session);
        Sql centre = Sql.of("{0}.st_centroid({1}::{0}.geometry)", postgis, shape);
        return Sql.of(
                "(case when {0}.st_y({1}) between -90 and 90 and {0}.st_x({1}) between -180 and 180"
                        + " then array[{0}.st_y({1}), {0}.st_x({1})]::numeric[] end)",
                postgis, centre);
    }

    private Sql instant(Sql time, Field field) {
        return field.type() == ColumnType.DATE ? Sql.of("({0}::timestamp at time zone {1})", time, zone()) : time;
    }

    private Sql zone() {
        // In a POSIX zone the sign is the other way round.
        String name = scope.zone().normalized() instanceof ZoneOffset offset
                ? "UTC"
                        + ZoneOffset.ofTotalSeconds(-offset.getTotalSeconds())
                                .getId()
                                .replace("Z", "")
                : scope.zone().getId();
        return Sql.parameter(ZONES_LIKE_ABBREVIATIONS.getOrDefault(name, name));
    }

    private static Sql finite(Sql time) {
        return Sql.of("nullif(nullif({0}, 'infinity'), '-infinity')", time);
    }

    private boolean isInteger(Sql expression) {
        return INTEGERS.contains(typeOf(expression));
    }

    private String typeOf(Sql expression) {
        return introspection.typeOf(expression, from(), session);
    }
}
