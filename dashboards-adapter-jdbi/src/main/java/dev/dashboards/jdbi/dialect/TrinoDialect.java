package dev.dashboards.jdbi.dialect;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import io.trino.jdbc.TrinoConnection;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Trino, through its own driver. Its text compares by code point, and only its floats can be NaN or infinite. */
@Beta
public final class TrinoDialect extends SqlDialect {
    private static final int EXCEEDED_TIME_LIMIT = 131_075;

    /** Where a connector has no statistics, the table is taken to be what Trino is for. */
    private static final double ASSUMED_ROWS = 100_000_000;

    /** Even the smallest statement takes about as long as PostgreSQL does for so many rows. */
    private static final double WORK_OF_STARTING = 1_000_000;

    private static final DateTimeFormatter UTC_TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd HH:mm:ss.SSSSSSSSS 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** Creating it does not connect. */
    public TrinoDialect() {}

    @Override
    public boolean acceptsUrl(String url) {
        return url.matches("jdbc:trino://[^@/?\\s]+([/?].*)?");
    }

    /** The driver refuses a property that the URL has too. Preparing apart costs each statement a second one. */
    @Override
    public Map<String, String> connectionProperties(String url, Duration connectTimeout) {
        var properties = new HashMap<>(Map.of("source", "dashboards", "explicitPrepare", "false"));
        properties.keySet().removeIf(name -> url.matches(".*[?&]" + name + "=.*"));
        return properties;
    }

    /** A statement is always a select, which cannot write in Trino, so it needs no transaction. */
    @Override
    public Cleanup begin(Connection connection, long timeoutMillis) throws SQLException {
        var trino = connection.unwrap(TrinoConnection.class);
        String zone = trino.getTimeZoneId();
        Locale locale = trino.getLocale();
        trino.setTimeZoneId("UTC");
        trino.setLocale(Locale.ENGLISH);
        return () -> {
            trino.setTimeZoneId(zone);
            trino.setLocale(locale);
        };
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return failure.getErrorCode() == EXCEEDED_TIME_LIMIT;
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        if (row.getObject(column) == null) {
            return null;
        }
        return switch (type) {
            case TEXT -> row.getString(column);
            case NUMBER -> row.getBigDecimal(column);
            case BOOLEAN -> row.getBoolean(column);
            case UUID -> UUID.fromString(row.getString(column));
            case DATE -> LocalDate.parse(row.getString(column));
            case TIMESTAMP -> row.getObject(column, ZonedDateTime.class).toInstant();
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    @Override
    public Optional<ScanCost> estimateCost(Sql fromWhere, SqlSession session) throws SQLException {
        double rows = statistic(Sql.of("select 1 as one {0}", fromWhere), "row_count", session)
                .orElse(ASSUMED_ROWS);
        return Optional.of(new ScanCost(rows, rows + WORK_OF_STARTING));
    }

    @Override
    public OptionalLong estimateValues(Sql expression, Sql table, SqlSession session) throws SQLException {
        return statistic(Sql.of("select {0} as v from {1}", expression, table), "distinct_values_count", session)
                .stream()
                .mapToLong(Double::longValue)
                .findFirst();
    }

    /** The driver would write times in the JVM's zone. */
    @Override
    public Sql parameter(Object value) {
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
        return Sql.parameter(value instanceof BigDecimal number ? Decimals.plain(number) : value);
    }

    @Override
    public Sql compare(SqlColumn column, Sql comparable, String operator, Temporal time) {
        return TrinoTimeBounds.of(column)
                .map(bounds -> bounds.compare(operator, time))
                .orElseGet(() -> super.compare(column, comparable, operator, time));
    }

    @Override
    public Sql comparable(SqlColumn column, ColumnType type, SqlSession session) {
        Sql sql = column.sql();
        String typeName = column.typeName();
        return switch (type) {
            case TEXT ->
                typeName.startsWith("varchar")
                        ? sql
                        : Sql.of(
                                typeName.startsWith("char")
                                        ? "rtrim(cast({0} as varchar), ' ')"
                                        : "cast({0} as varchar)",
                                sql);
            case NUMBER -> isInteger(typeName) || typeName.startsWith("decimal") ? sql : exactNumber(sql, typeName);
            case BOOLEAN -> Sql.of("cast({0} as boolean)", sql);
            case DATE -> Sql.of("cast({0} as date)", typeName.endsWith("with time zone") ? inUtc(sql) : sql);
            case UUID -> Sql.of("cast({0} as uuid)", sql);
            case TIMESTAMP -> typeName.startsWith("timestamp") ? sql : value(column, type, session);
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    @Override
    public Sql value(SqlColumn column, ColumnType type, SqlSession session) {
        if (type != ColumnType.TIMESTAMP) {
            return comparable(column, type, session);
        }
        return inUtc(
                column.typeName().endsWith("with time zone")
                        ? column.sql()
                        : Sql.of("cast({0} as timestamp(6) with time zone)", column.sql()));
    }

    @Override
    public Sql bucket(Sql time, ColumnType type, TimeBucket bucket, ZoneId zone) {
        String truncate = "date_trunc('" + bucket.name().toLowerCase(Locale.ROOT) + "', ";
        if (bucket == TimeBucket.HOUR) {
            // The driver gets a clock reading and a zone's name, which cannot tell a repeated hour from the first.
            return inUtc(Sql.of(
                    truncate + "{0})", type == ColumnType.DATE ? midnight(time, zone) : local(time, type, zone)));
        }
        return Sql.of(truncate + "cast({0} as date))", local(time, type, zone));
    }

    @Override
    public Sql datePart(Sql time, ColumnType type, DatePart part, ZoneId zone) {
        String function = switch (part) {
            case HOUR_OF_DAY -> "hour";
            case DAY_OF_WEEK -> "day_of_week";
            case DAY_OF_MONTH -> "day";
            case WEEK_OF_YEAR -> "week";
            case MONTH_OF_YEAR -> "month";
            case QUARTER_OF_YEAR -> "quarter";
        };
        return Sql.of(function + "(cast({0} as timestamp(6)))", local(time, type, zone));
    }

    @Override
    public Sql epochMillis(Sql time, ColumnType type, ZoneId zone) {
        return Sql.of(
                "cast(round(to_unixtime(date_trunc('millisecond', {0})) * 1000) as bigint)",
                type == ColumnType.DATE ? midnight(time, zone) : time);
    }

    @Override
    public Set<AggregateFunction> functions() {
        Set<AggregateFunction> all = new HashSet<>(super.functions());
        all.add(AggregateFunction.PERCENTILE);
        return all;
    }

    /** A sum of bigints would overflow. */
    @Override
    public Sql aggregate(AggregateCall call, Sql input, boolean isInteger, @Nullable Sql filter) {
        Sql wide = isInteger ? Sql.of("cast({0} as decimal(19))", input) : input;
        if (call.function() == AggregateFunction.PERCENTILE) {
            return percentile(wide, requireNonNull(call.fraction()), filter);
        }
        return super.aggregate(call, call.function() == AggregateFunction.SUM ? wide : input, isInteger, filter);
    }

    /** Its decimals overflow after one product, so it computes in doubles, and rounds their noise off at 14 digits. */
    @Override
    public Sql arithmetic(Sql left, Arithmetic.Operation operation, Sql right) {
        return Sql.of("try_cast(format('%.13e', {0} + 0e0) as double)", super.arithmetic(left, operation, right));
    }

    @Override
    protected Sql operand(Sql number) {
        return Sql.of("cast({0} as double)", number);
    }

    /** Its own percentile is an estimate, so the values are sorted in an array, in which nulls come last. */
    private Sql percentile(Sql input, BigDecimal fraction, @Nullable Sql filter) {
        Sql sorted = Sql.of("array_sort({0})", filtered("array_agg({0})", input, filter));
        Sql position = Sql.of(
                "({0} * cast(greatest({1} - 1, 0) as decimal(12)))",
                decimal(fraction), filtered("count({0})", input, filter));
        Sql below = Sql.of("element_at({0}, cast(floor({1}) as bigint) + 1)", sorted, position);
        Sql above = Sql.of("element_at({0}, cast(ceiling({1}) as bigint) + 1)", sorted, position);
        return Sql.of("({0} + ({1} - {0}) * mod({2}, decimal '1'))", below, above, position);
    }

    private static Optional<Double> statistic(Sql select, String name, SqlSession session) throws SQLException {
        List<Double> found = new ArrayList<>();
        session.query(Sql.of("show stats for ({0})", select), 0, row -> {
            if (row.getObject(name) instanceof Double value) {
                found.add(value);
            }
        });
        return found.stream().findFirst();
    }

    /** Sums of floats depend on their order, so each becomes a decimal first: of ten places, which hide its noise. */
    private static Sql exactNumber(Sql number, String type) {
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

    private static Sql local(Sql time, ColumnType type, ZoneId zone) {
        return type == ColumnType.DATE ? time : Sql.of("at_timezone({0}, {1})", time, nameOf(zone));
    }

    private static Sql midnight(Sql date, ZoneId zone) {
        return Sql.of("with_timezone(cast({0} as timestamp), {1})", date, nameOf(zone));
    }

    private static Sql nameOf(ZoneId zone) {
        return Sql.parameter(zone.normalized().getId());
    }
}
