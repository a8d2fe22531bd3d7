package dev.dashboards.jdbi.source;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PostgreSQL's SQL, for a session in UTC. */
final class PostgresExpressions extends Expressions {
    /** The driver reports an integer that is filled from a sequence as a serial. */
    private static final Set<String> INTEGERS = Set.of("int2", "int4", "int8", "smallserial", "serial", "bigserial");

    private static final Pattern TABLE_NAME = Pattern.compile("(\\w++|\"[^\"]++\"|\\.)++");

    /** A question mark, or a string, quoted name or comment, in which the driver already leaves one alone. */
    private static final Pattern QUESTION_MARK = Pattern.compile(
            "(?<!\\w)[eE]'(?:[^'\\\\]++|\\\\.|'')*+'|'[^']*+'|\"[^\"]*+\"|--[^\\n]*+|/\\*.*?\\*/|(?<!\\w)(\\$\\w*\\$).*?\\1|\\?",
            Pattern.DOTALL);

    /** PostgreSQL before 18 reads these names as abbreviations with a fixed offset. */
    private static final Map<String, String> ZONES_LIKE_ABBREVIATIONS =
            Map.of("CET", "Europe/Brussels", "MET", "Europe/Brussels", "EET", "Europe/Athens", "WET", "Europe/Lisbon");

    private final PostgresCatalog catalog;

    PostgresExpressions(Query query, ZoneId zone, Session session, PostgresCatalog catalog) {
        super(query, zone, session);
        this.catalog = catalog;
    }

    /** It may use jsonb's {@code ?} operators. */
    @Override
    Sql declared(String sql) {
        return Sql.declared(QUESTION_MARK
                .matcher(sql)
                .replaceAll(match -> match.group().equals("?") ? "??" : Matcher.quoteReplacement(match.group())));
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
            case NUMBER -> isInteger(field) ? declared : as("numeric", declared);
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
        boolean mayIgnoreCase = field.type() == ColumnType.TEXT && catalog.hasLooseCollation(session);
        return mayIgnoreCase ? ordered(comparable(field), field.type()) : comparable(field);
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
        String truncate = "date_trunc('" + bucket.name().toLowerCase(Locale.ROOT) + "', ";
        if (bucket == TimeBucket.HOUR) {
            return isUtc()
                    ? Sql.of(truncate + "{0}::timestamptz)", value)
                    : Sql.of(truncate + "{0}, {1})", instant(value, field), zoneName());
        }
        if (field.type() == ColumnType.DATE) {
            return Sql.of(truncate + "{0}::timestamp)", value);
        }
        // Naming a zone makes PostgreSQL look it up for every row.
        return isUtc()
                ? Sql.of(truncate + "{0})", value)
                : Sql.of(truncate + "{0} at time zone {1})", value, zoneName());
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
        return field.type() == ColumnType.DATE ? Sql.of("({0}::timestamp at time zone {1})", time, zoneName()) : time;
    }

    private boolean isUtc() {
        return zone.normalized().equals(ZoneOffset.UTC);
    }

    private Sql zoneName() {
        // In a POSIX zone the sign is the other way round.
        String name = zone.normalized() instanceof ZoneOffset offset
                ? "UTC"
                        + ZoneOffset.ofTotalSeconds(-offset.getTotalSeconds())
                                .getId()
                                .replace("Z", "")
                : zone.getId();
        return Sql.parameter(ZONES_LIKE_ABBREVIATIONS.getOrDefault(name, name));
    }
}
