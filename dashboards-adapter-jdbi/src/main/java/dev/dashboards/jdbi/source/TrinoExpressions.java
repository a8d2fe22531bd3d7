package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.data.Figures;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Trino's SQL, for a session in UTC. Its text compares by code point, and only its floats can be NaN or infinite. */
final class TrinoExpressions extends Expressions {
    private static final Set<String> INTEGERS = Set.of("tinyint", "smallint", "integer", "bigint");
    private static final DateTimeFormatter UTC_TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd HH:mm:ss.SSSSSSSSS 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    TrinoExpressions(Query query, ZoneId zone, Session session) {
        super(query, zone, session);
    }

    @Override
    Sql declared(String sql) {
        return HostSql.STANDARD.embeddable(sql);
    }

    /** Names ignore case even in quotes, so quoting is all that a keyword or a hyphen needs. */
    @Override
    Sql table(String name) {
        return name.matches("[^\\s\"(),;]+")
                ? Sql.join(
                        ".",
                        Arrays.stream(name.split("\\.", -1))
                                .map(Sql::identifier)
                                .toList())
                : declared(name);
    }

    @Override
    Sql exact(Sql text) {
        return text;
    }

    @Override
    boolean isInteger(String type) {
        return INTEGERS.contains(type);
    }

    /** The driver would write times in the JVM's zone. */
    @Override
    Sql parameter(Object value) {
        if (value instanceof Instant time) {
            return Sql.of(
                    "cast({0} as timestamp(9) with time zone)",
                    Sql.parameter(UTC_TIME.format(time).replace("+", "")));
        }
        if (value instanceof LocalDate || value instanceof UUID) {
            return Sql.of(
                    value instanceof UUID ? "cast({0} as uuid)" : "cast({0} as date)",
                    Sql.parameter(value.toString().replace("+", "")));
        }
        return Sql.parameter(value instanceof BigDecimal number ? Figures.plain(number) : value);
    }

    @Override
    Sql asText(Sql declared) {
        String type = describe(declared).type();
        if (type.startsWith("varchar")) {
            return declared;
        }
        return Sql.of(type.startsWith("char") ? "rtrim(cast({0} as varchar), ' ')" : "cast({0} as varchar)", declared);
    }

    @Override
    Sql comparable(Field field) {
        Sql declared = declared(field);
        String type = describe(declared).type();
        return switch (field.type()) {
            case TEXT -> asText(declared);
            case NUMBER -> isInteger(type) || type.startsWith("decimal") ? declared : decimal(declared, type);
            case BOOLEAN -> Sql.of("cast({0} as boolean)", declared);
            case DATE -> Sql.of("cast({0} as date)", type.endsWith("with time zone") ? inUtc(declared) : declared);
            case UUID -> Sql.of("cast({0} as uuid)", declared);
            case TIMESTAMP -> type.startsWith("timestamp") ? declared : value(field);
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    @Override
    Sql value(Field field) {
        if (field.type() != ColumnType.TIMESTAMP) {
            return comparable(field);
        }
        Sql declared = declared(field);
        return inUtc(
                describe(declared).type().endsWith("with time zone")
                        ? declared
                        : Sql.of("cast({0} as timestamp(6) with time zone)", declared));
    }

    @Override
    Sql finite(Sql value, ColumnType type) {
        return value;
    }

    @Override
    Sql ordered(Sql value, ColumnType type) {
        return value;
    }

    @Override
    Sql bucket(Sql value, Field field, TimeBucket bucket) {
        String truncate = "date_trunc('" + bucket.name().toLowerCase(Locale.ROOT) + "', ";
        Sql local = Sql.of("at_timezone({0}, {1})", value, zoneName());
        if (bucket == TimeBucket.HOUR) {
            return Sql.of(truncate + "{0})", field.type() == ColumnType.DATE ? midnight(value) : local);
        }
        return Sql.of(truncate + "cast({0} as date))", field.type() == ColumnType.DATE ? value : local);
    }

    /** A sum of bigints would overflow. */
    @Override
    Sql sum(Sql value, Field field) {
        return Sql.of(isInteger(field) ? "sum(cast({0} as decimal(19)))" : "sum({0})", value);
    }

    @Override
    Sql quotient(Sql sum, Sql count) {
        return Sql.of("cast({0} as decimal(38, 16)) / nullif({1}, 0)", sum, count);
    }

    @Override
    Sql epochMillis(Sql time, Field field) {
        return Sql.of(
                "cast(round(to_unixtime(date_trunc('millisecond', {0})) * 1000) as bigint)",
                field.type() == ColumnType.DATE ? midnight(time) : time);
    }

    @Override
    Sql isAnyOf(Sql expression, List<Object> values) {
        return Sql.of(
                "{0} in ({1})",
                expression, Sql.join(", ", values.stream().map(this::parameter).toList()));
    }

    @Override
    Sql matches(Sql text, String pattern, boolean toTheEnd) {
        return Sql.of("regexp_like({0}, {1})", text, Sql.parameter(pattern + (toTheEnd ? "\\z" : "")));
    }

    @Override
    Optional<Sql> closing(Field field, boolean isOpenAbove) {
        return Optional.empty();
    }

    @Override
    String fence() {
        return "";
    }

    @Override
    boolean isNeverNull(Field field) {
        return false;
    }

    /** Sums of floats depend on their order, so each becomes a decimal first: of ten places, which hide its noise. */
    private static Sql decimal(Sql number, String type) {
        return switch (type) {
            case "double" -> Sql.of("if(is_finite({0}), cast({0} as decimal(38, 10)))", number);
            case "real" ->
                Sql.of("if(is_finite({0}), cast(cast(cast({0} as varchar) as double) as decimal(38, 10)))", number);
            default -> Sql.of("cast({0} as decimal(38, 10))", number);
        };
    }

    private static Sql inUtc(Sql time) {
        return Sql.of("at_timezone({0}, 'UTC')", time);
    }

    private Sql midnight(Sql date) {
        return Sql.of("with_timezone(cast({0} as timestamp), {1})", date, zoneName());
    }

    private Sql zoneName() {
        return Sql.parameter(zone.normalized().getId());
    }
}
