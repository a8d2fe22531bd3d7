package dev.dashboards.jdbi.source;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's SQL, for a session in UTC. */
final class PostgresExpressions extends Expressions {
    /** The driver reports an integer that is filled from a sequence as a serial. */
    private static final Set<String> INTEGERS = Set.of("int2", "int4", "int8", "smallserial", "serial", "bigserial");

    private static final Pattern TABLE_NAME = Pattern.compile("(\\w++|\"[^\"]++\"|\\.)++");

    private static final String QUOTED = "\"(?:[^\"]|\"\")++\"";
    private static final Pattern SCHEMA_AND_NAME =
            Pattern.compile("(" + QUOTED + "|[^.\"]++)\\.(" + QUOTED + "|[^.\"]++)");

    private final PostgresCatalog catalog;
    private final PostgresZone clocks;
    private @Nullable Boolean hasLooseCollation;

    PostgresExpressions(Query query, ZoneId zone, Session session, PostgresCatalog catalog) {
        super(query, zone, session);
        this.catalog = catalog;
        this.clocks = new PostgresZone(zone.getRules());
    }

    @Override
    Sql declared(String sql) {
        return HostSql.POSTGRES.embeddable(sql);
    }

    /** Only a name that can be read in several ways takes a look into the catalog. */
    @Override
    Sql table(String name) {
        if (name.matches("[a-z_][a-z0-9_]*")) {
            return Sql.identifier(name);
        }
        List<String> candidates = new ArrayList<>();
        Matcher qualified = SCHEMA_AND_NAME.matcher(name);
        if (qualified.matches()) {
            for (String schema : spellingsOf(qualified.group(1))) {
                spellingsOf(qualified.group(2)).forEach(table -> candidates.add(schema + "." + table));
            }
        }
        candidates.addAll(spellingsOf(name));
        return PostgresCatalog.firstTableOf(candidates, session)
                .map(found -> new Sql(found, List.of()))
                .orElseGet(() -> declared(name));
    }

    private static List<String> spellingsOf(String name) {
        return name.matches(QUOTED)
                ? List.of(name)
                : Stream.of(name, TableColumns.lowerCase(name))
                        .distinct()
                        .map(each -> Sql.identifier(each).text())
                        .toList();
    }

    @Override
    Sql exact(Sql text) {
        if (hasLooseCollation == null) {
            hasLooseCollation = PostgresCatalog.hasLooseCollation(session);
        }
        return hasLooseCollation ? ordered(text, ColumnType.TEXT) : text;
    }

    @Override
    boolean isInteger(String type) {
        return INTEGERS.contains(type);
    }

    @Override
    Sql parameter(Object value) {
        return Sql.parameter(value);
    }

    @Override
    Sql asText(Sql declared) {
        return Sql.of("{0}::text", declared);
    }

    @Override
    Sql comparable(Field field) {
        Sql declared = declared(field);
        return switch (field.type()) {
            case TEXT -> asText(declared);
            case NUMBER -> isInteger(field) ? declared : decimal(declared);
            case BOOLEAN -> Sql.of("{0}::boolean", declared);
            case DATE -> Sql.of("{0}::date", declared);
            case UUID -> Sql.of("{0}::uuid", declared);
            // With the session in UTC, a timestamp without a zone compares rightly as it is.
            case TIMESTAMP -> describe(declared).type().equals("timestamp") ? declared : value(field);
            case GEOGRAPHY -> point(declared);
        };
    }

    @Override
    Sql value(Field field) {
        if (field.type() == ColumnType.TIMESTAMP) {
            return as("timestamptz", declared(field));
        }
        return field.type() == ColumnType.TEXT ? exact(comparable(field)) : comparable(field);
    }

    @Override
    Sql finite(Sql value, ColumnType type) {
        if (type == ColumnType.NUMBER) {
            return Sql.of("nullif(nullif(nullif({0}::numeric, 'NaN'), 'Infinity'), '-Infinity')", value);
        }
        return type.isTemporal() ? Sql.of("nullif(nullif({0}, 'infinity'), '-infinity')", value) : value;
    }

    @Override
    Sql ordered(Sql value, ColumnType type) {
        return type == ColumnType.TEXT ? Sql.of("({0} collate \"C\")", value) : value;
    }

    @Override
    Sql bucket(Sql value, Field field, TimeBucket bucket) {
        if (bucket == TimeBucket.HOUR) {
            return clocks.startOfHour(instant(value, field));
        }
        return Sql.of(
                "date_trunc('" + bucket.name().toLowerCase(Locale.ROOT) + "', {0})",
                field.type() == ColumnType.DATE ? Sql.of("{0}::timestamp", value) : clocks.wallClock(value));
    }

    @Override
    Sql sum(Sql value, Field field) {
        return Sql.of("sum({0})", value);
    }

    @Override
    Sql quotient(Sql sum, Sql count) {
        return Sql.of("({0})::numeric / nullif({1}, 0)", sum, count);
    }

    @Override
    Sql epochMillis(Sql time, Field field) {
        return Sql.of("floor(extract(epoch from {0}) * 1000)", instant(time, field));
    }

    @Override
    Sql isAnyOf(Sql expression, List<Object> values) {
        return Sql.of("{0} = any({1})", expression, Sql.parameter(values));
    }

    @Override
    Sql matches(Sql text, String pattern, boolean toTheEnd) {
        return Sql.of("{0} ~ {1}", ordered(text, ColumnType.TEXT), Sql.parameter(pattern + (toTheEnd ? "\\Z" : "")));
    }

    /** NaN is greater than infinity to PostgreSQL. */
    @Override
    Optional<Sql> closing(Field field, boolean isOpenAbove) {
        return isInteger(field) || !field.type().isRanged()
                ? Optional.empty()
                : Optional.of(Sql.of(isOpenAbove ? "{0} < 'Infinity'" : "{0} > '-Infinity'", comparable(field)));
    }

    /**
     * PostgreSQL expects {@code date_trunc} to have as many values as its column, and so plans no parallel aggregate.
     * Behind an offset it assumes 200, while plain columns keep their statistics. A bare 0 would be optimised away.
     */
    @Override
    String fence() {
        return " offset '0'";
    }

    /** The driver reports a column's constraint even where an outer join can make it null. */
    @Override
    boolean isNeverNull(Field field) {
        return query.table().filter(TABLE_NAME.asMatchPredicate()).isPresent()
                && describe(declared(field)).isNeverNull();
    }

    /** A plain cast would keep 6 digits of a real and 15 of a double. Their text has as many as tell them apart. */
    private Sql decimal(Sql number) {
        return describe(number).type().startsWith("float")
                ? Sql.of("{0}::text::numeric", number)
                : as("numeric", number);
    }

    /** A cast to its own type drops a column's precision, and then no index serves an order by it. */
    private Sql as(String type, Sql declared) {
        return describe(declared).type().equals(type) ? declared : Sql.of("{0}::" + type, declared);
    }

    private Sql point(Sql shape) {
        Sql postgis = declared(catalog.postgisSchema(session));
        Sql centre = Sql.of("{0}.st_centroid({1}::{0}.geometry)", postgis, shape);
        return Sql.of(
                "(case when {0}.st_y({1}) between -90 and 90 and {0}.st_x({1}) between -180 and 180"
                        + " then array[{0}.st_y({1}), {0}.st_x({1})]::numeric[] end)",
                postgis, centre);
    }

    private Sql instant(Sql time, Field field) {
        return field.type() == ColumnType.DATE ? clocks.midnight(time) : time;
    }
}
