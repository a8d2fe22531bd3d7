package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.data.Figures;
import dev.dashboards.domain.internal.data.ScanCost;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.GeoPoint;
import dev.dashboards.domain.query.Query;
import java.math.BigDecimal;
import java.sql.Array;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;
import org.postgresql.core.BaseStatement;
import org.postgresql.core.QueryExecutor;

/** PostgreSQL 14 or later, through its own driver. */
record PostgresDialect(PostgresCatalog catalog) implements Dialect {
    private static final String QUERY_CANCELED = "57014";
    private static final int LONG_DIGITS = 18;
    private static final Pattern ESTIMATE = Pattern.compile("cost=[\\d.]+\\.\\.([\\d.]+) rows=(\\d+)");

    /** At the default settings, reading a million narrow rows costs about 25,000. */
    private static final double ROWS_PER_COST = 40;

    /** How many values PostgreSQL assumes where it has no statistics. */
    private static final long ASSUMED_VALUES = 200;

    /**
     * The driver sets a session's zone to the JVM's, on which casts and hosts' expressions would then depend. A plan
     * that was made for no tenant in particular suits neither a large nor a small one.
     */
    @Override
    public Undo begin(Connection connection, long timeoutMillis) throws SQLException {
        boolean autoCommit = connection.getAutoCommit();
        connection.setAutoCommit(false);
        Undo undo = () -> {
            connection.rollback();
            connection.setAutoCommit(autoCommit);
        };
        try (Statement statement = connection.createStatement()) {
            statement.execute("set transaction read only; set local time zone 'UTC'; set local extra_float_digits = 1;"
                    + " set local plan_cache_mode = force_custom_plan; set local statement_timeout = " + timeoutMillis);
        } catch (SQLException e) {
            undo.close();
            throw e;
        }
        return undo;
    }

    /** A statement that the server keeps prepared fails once a column's type has changed, and we reuse no plan. */
    @Override
    public void limit(Statement statement, long timeoutMillis) throws SQLException {
        if (statement.isWrapperFor(PGStatement.class)) {
            statement.unwrap(PGStatement.class).setPrepareThreshold(0);
        }
    }

    /** The driver's {@code getMetaData} always keeps its statement prepared, and running it takes rights to all columns. */
    @Override
    public ResultSetMetaData describe(PreparedStatement statement) throws SQLException {
        if (statement.isWrapperFor(BaseStatement.class)) {
            statement
                    .unwrap(BaseStatement.class)
                    .executeWithFlags(QueryExecutor.QUERY_DESCRIBE_ONLY | QueryExecutor.QUERY_ONESHOT);
        }
        return statement.getMetaData();
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return QUERY_CANCELED.equals(failure.getSQLState());
    }

    @Override
    public Expressions expressions(Query query, ZoneId zone, Session session) {
        return new PostgresExpressions(query, zone, session, catalog);
    }

    @Override
    public void bind(PreparedStatement statement, int index, Object value) throws SQLException {
        if (value instanceof List<?> list) {
            String[] texts = list.stream().map(PostgresDialect::arrayElement).toArray(String[]::new);
            statement.setArray(index, statement.getConnection().createArrayOf(arrayType(list), texts));
        } else if (isLong(value)) {
            // Compared with a numeric, an integer column would be cast and lose its index.
            statement.setLong(index, ((BigDecimal) value).longValueExact());
        } else {
            statement.setObject(index, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
        }
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return switch (type) {
            case TEXT -> row.getString(column);
            case NUMBER -> number(row.getObject(column));
            case BOOLEAN -> row.getObject(column, Boolean.class);
            case UUID -> row.getObject(column, UUID.class);
            case DATE -> finite(row.getObject(column, LocalDate.class), LocalDate.MIN, LocalDate.MAX);
            case TIMESTAMP -> {
                OffsetDateTime time =
                        finite(row.getObject(column, OffsetDateTime.class), OffsetDateTime.MIN, OffsetDateTime.MAX);
                yield time == null ? null : time.toInstant();
            }
            case GEOGRAPHY -> {
                Array array = row.getArray(column);
                Object[] degrees = array == null ? null : (Object[]) array.getArray();
                yield degrees == null
                        ? null
                        : new GeoPoint(Figures.plain((BigDecimal) degrees[0]), Figures.plain((BigDecimal) degrees[1]));
            }
        };
    }

    @Override
    public boolean supportsGeography(Predicate<Function<Session, Boolean>> ask) {
        return catalog.hasSeenPostgis() || ask.test(catalog::lookForPostgis);
    }

    @Override
    public ScanCost costOf(Sql fromWhere, Session session) {
        return explain(Sql.of("select 1 {0}", fromWhere), session);
    }

    @Override
    public OptionalLong countValues(Sql expression, Sql from, Session session) {
        long count = (long) explain(Sql.of("select {0} from {1} group by 1", expression, from), session)
                .rows();
        return count == ASSUMED_VALUES ? OptionalLong.empty() : OptionalLong.of(count);
    }

    private static ScanCost explain(Sql select, Session session) {
        List<String> plan = new ArrayList<>();
        session.forEach(Sql.of("explain {0}", select), row -> plan.add(row.getString(1)));
        Matcher top = ESTIMATE.matcher(plan.get(0));
        if (!top.find()) {
            throw new IllegalStateException("The plan has no estimate: " + plan.get(0));
        }
        return new ScanCost(Double.parseDouble(top.group(2)), Double.parseDouble(top.group(1)) * ROWS_PER_COST);
    }

    /** The driver gives a double for a numeric that no decimal can hold. */
    private static @Nullable BigDecimal number(@Nullable Object value) {
        if (value instanceof Double) {
            throw new NotFiniteException();
        }
        return value == null || value instanceof BigDecimal
                ? (BigDecimal) value
                : BigDecimal.valueOf(((Number) value).longValue());
    }

    private static <T> @Nullable T finite(@Nullable T time, T min, T max) {
        if (min.equals(time) || max.equals(time)) {
            throw new NotFiniteException();
        }
        return time;
    }

    private static boolean isLong(Object value) {
        return value instanceof BigDecimal number
                && number.scale() <= 0
                && number.precision() - number.scale() <= LONG_DIGITS;
    }

    private static String arrayElement(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static String arrayType(List<?> values) {
        Object first = values.get(0);
        if (first instanceof BigDecimal) {
            return values.stream().allMatch(PostgresDialect::isLong) ? "int8" : "numeric";
        }
        return Map.<Class<?>, String>of(
                        Boolean.class,
                        "bool",
                        UUID.class,
                        "uuid",
                        LocalDate.class,
                        "date",
                        Instant.class,
                        "timestamptz",
                        Duration.class,
                        "interval")
                .getOrDefault(first.getClass(), "text");
    }
}
