package dev.dashboards.jdbi.dialect;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;
import org.postgresql.core.BaseStatement;
import org.postgresql.core.QueryExecutor;

/** PostgreSQL 14 or later, through its own driver. */
@Beta
public final class PostgresDialect extends SqlDialect {
    private static final String QUERY_CANCELED = "57014";

    /** The driver reports an integer that is filled from a sequence as a serial. */
    private static final Set<String> INTEGERS = Set.of("int2", "int4", "int8", "smallserial", "serial", "bigserial");

    private static final Pattern TABLE_NAME = Pattern.compile("(\\w++|\"[^\"]++\"|\\.)++");

    /** Creating it does not connect. */
    public PostgresDialect() {}

    /** The driver takes {@code user:password@} for part of the host's name, and would then print it. */
    @Override
    public boolean acceptsUrl(String url) {
        return url.startsWith("jdbc:postgresql:")
                && !url.replaceFirst("\\?.*", "").contains("@")
                && org.postgresql.Driver.parseURL(url, null) != null;
    }

    /** A statement that is prepared by name would stay on a pooler's server connection, and be missing from the next. */
    @Override
    public Map<String, String> connectionProperties(String url, Duration connectTimeout) {
        String seconds = Long.toString(connectTimeout.toSeconds());
        return Map.of(
                "ApplicationName",
                "dashboards",
                "connectTimeout",
                seconds,
                "loginTimeout",
                seconds,
                "cancelSignalTimeout",
                "2",
                "prepareThreshold",
                "0",
                "tcpKeepAlive",
                "true");
    }

    @Override
    public Cleanup begin(Connection connection, long timeoutMillis) throws SQLException {
        return PostgresTransaction.begin(connection, timeoutMillis);
    }

    @Override
    public boolean hasSessionSettings() {
        return true;
    }

    @Override
    public void setForTransaction(Map<String, String> values, SqlSession session) throws SQLException {
        List<Sql> calls = values.entrySet().stream()
                .map(setting -> Sql.of(
                        "set_config({0}, {1}, true)",
                        Sql.parameter(setting.getKey()), Sql.parameter(setting.getValue())))
                .toList();
        session.query(Sql.of("select {0}", Sql.join(", ", calls)), 0, row -> {});
    }

    @Override
    public List<String> rowSecurityWarnings(Sql table, Set<String> settings, SqlSession session) {
        return new PostgresRowSecurity(table, settings, session).warnings();
    }

    @Override
    public Optional<Charset> limitedCharset(SqlSession session) {
        return PostgresEncodings.limitedCharset(
                session.lookUp(Sql.of("show server_encoding")).get(0));
    }

    /** A statement that the server keeps prepared fails once a column's type has changed, and we reuse no plan. */
    @Override
    public void configure(Statement statement, long timeoutMillis) throws SQLException {
        if (statement.isWrapperFor(PGStatement.class)) {
            statement.unwrap(PGStatement.class).setPrepareThreshold(0);
        }
    }

    /**
     * The driver's {@code getMetaData} always keeps its statement prepared, and running it takes rights to all columns.
     */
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
    public void bind(PreparedStatement statement, int index, Object value) throws SQLException {
        PostgresValues.bind(statement, index, value);
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return PostgresValues.read(row, column, type);
    }

    @Override
    public void fetch(Sql select, SqlSession session, RowBudget budget, RowAction action) throws SQLException {
        new PostgresFetcher(select, session, budget, action).fetch();
    }

    @Override
    public boolean tryBulkRead(BulkSelect select, Connection connection, Consumer<@Nullable Object[]> action)
            throws SQLException {
        var reader = new PostgresBulkReader(select, connection);
        boolean canRead = reader.canRead();
        if (canRead) {
            reader.read(action);
        }
        return canRead;
    }

    @Override
    public boolean mayHaveGeography() {
        return true;
    }

    @Override
    public boolean hasGeography(SqlSession session) {
        return new PostgresCatalog(session).postgisSchema().isPresent();
    }

    @Override
    public Optional<ScanCost> estimateCost(Sql fromWhere, SqlSession session) {
        return Optional.of(new PostgresCatalog(session).explain(Sql.of("select 1 {0}", fromWhere)));
    }

    @Override
    public OptionalLong estimateValues(Sql expression, Sql table, SqlSession session) {
        return new PostgresCatalog(session).countValues(expression, table);
    }

    @Override
    public String tableListing() {
        return PostgresCatalog.TABLES;
    }

    @Override
    public String spell(String name, Connection connection) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("select quote_ident(?)")) {
            statement.setString(1, name);
            try (ResultSet row = statement.executeQuery()) {
                row.next();
                return row.getString(1);
            }
        }
    }

    @Override
    public Sql hostSql(String sql) {
        return HostSql.POSTGRES.embeddable(sql);
    }

    /** Only a name that can be read in several ways takes a look into the catalog. */
    @Override
    public Sql table(String name, SqlSession session) {
        return name.matches("[a-z_][a-z0-9_]*")
                ? identifier(name)
                : new PostgresCatalog(session).findTable(name).orElseGet(() -> hostSql(name));
    }

    @Override
    public boolean isInteger(String typeName) {
        return INTEGERS.contains(typeName);
    }

    @Override
    public Sql comparable(SqlColumn column, ColumnType type, SqlSession session) {
        Sql sql = column.sql();
        return switch (type) {
            case TEXT -> Sql.of("{0}::text", sql);
            case NUMBER -> isInteger(column.typeName()) ? sql : exactNumber(column);
            case BOOLEAN -> Sql.of("{0}::boolean", sql);
            case DATE -> Sql.of("{0}::date", sql);
            case UUID -> Sql.of("{0}::uuid", sql);
            // With the session in UTC, a timestamp without a zone compares rightly as it is.
            case TIMESTAMP -> column.typeName().equals("timestamp") ? sql : cast(column, "timestamptz");
            case GEOGRAPHY -> point(sql, session);
        };
    }

    @Override
    public Sql value(SqlColumn column, ColumnType type, SqlSession session) {
        return type == ColumnType.TIMESTAMP ? cast(column, "timestamptz") : super.value(column, type, session);
    }

    @Override
    public Sql exact(Sql text, SqlSession session) {
        return new PostgresCatalog(session).hasLooseCollation() ? ordered(text, ColumnType.TEXT) : text;
    }

    @Override
    public Sql ordered(Sql value, ColumnType type) {
        return type == ColumnType.TEXT ? Sql.of("({0} collate \"C\")", value) : value;
    }

    @Override
    public Sql finite(Sql value, ColumnType type) {
        if (type == ColumnType.NUMBER) {
            return Sql.of("nullif(nullif(nullif({0}::numeric, 'NaN'), 'Infinity'), '-Infinity')", value);
        }
        return type.isTemporal() ? Sql.of("nullif(nullif({0}, 'infinity'), '-infinity')", value) : value;
    }

    /** NaN is greater than infinity to PostgreSQL. */
    @Override
    public Optional<Sql> finiteBound(Sql comparable, boolean isOpenAbove) {
        return Optional.of(Sql.of(isOpenAbove ? "{0} < 'Infinity'" : "{0} > '-Infinity'", comparable));
    }

    @Override
    public Sql bucket(Sql time, ColumnType type, TimeBucket bucket, ZoneId zone) {
        var clocks = new PostgresZone(zone.getRules());
        return bucket == TimeBucket.HOUR
                ? clocks.startOfHour(clocks.instant(time, type))
                : Sql.of(
                        "date_trunc('" + bucket.name().toLowerCase(Locale.ROOT) + "', {0})",
                        clocks.wallClock(time, type));
    }

    @Override
    public Sql datePart(Sql time, ColumnType type, DatePart part, ZoneId zone) {
        String unit = switch (part) {
            case HOUR_OF_DAY -> "hour";
            case DAY_OF_WEEK -> "isodow";
            case DAY_OF_MONTH -> "day";
            case WEEK_OF_YEAR -> "week";
            case MONTH_OF_YEAR -> "month";
            case QUARTER_OF_YEAR -> "quarter";
        };
        return Sql.of(
                "date_part('" + unit + "', {0})::integer", new PostgresZone(zone.getRules()).wallClock(time, type));
    }

    @Override
    public Sql epochMillis(Sql time, ColumnType type, ZoneId zone) {
        return Sql.of("floor(extract(epoch from {0}) * 1000)", new PostgresZone(zone.getRules()).instant(time, type));
    }

    @Override
    public Sql isAnyOf(Sql expression, List<Object> values) {
        return Sql.of("{0} = any({1})", expression, Sql.parameter(values));
    }

    @Override
    public Optional<Sql> isAnyTextInOwnType(SqlColumn column, List<String> texts, Sql table, SqlSession session) {
        return new PostgresTextMatch(column, table, session).isAnyOf(texts, isInteger(column.typeName()));
    }

    @Override
    public Sql matches(Sql text, String pattern, boolean toTheEnd) {
        return Sql.of("{0} ~ {1}", ordered(text, ColumnType.TEXT), Sql.parameter(pattern + (toTheEnd ? "\\Z" : "")));
    }

    @Override
    public Set<AggregateFunction> functions() {
        Set<AggregateFunction> all = new HashSet<>(super.functions());
        all.add(AggregateFunction.PERCENTILE);
        return all;
    }

    /**
     * {@code percentile_cont} computes in doubles. Rounding to the decimals that the exact result can have takes their
     * noise off, and unlike an array of all values it can spill to disk. The smallest and largest value come from the same sort, and make a NaN show.
     */
    @Override
    public Sql aggregate(AggregateCall call, Sql input, boolean isInteger, @Nullable Sql filter) {
        if (call.function() != AggregateFunction.PERCENTILE) {
            return super.aggregate(call, input, isInteger, filter);
        }
        BigDecimal fraction = requireNonNull(call.fraction());
        return Sql.of(
                "round((({0})[2] + 0 * ({0})[1] + 0 * ({0})[3])::text::numeric, coalesce({1}, 0) + " + fraction.scale()
                        + ")",
                filtered(
                        "percentile_cont(array[0, " + fraction.toPlainString()
                                + ", 1]) within group (order by {0}::float8)",
                        input,
                        filter),
                isInteger ? Sql.of("0") : filtered("max(scale({0}))", input, filter));
    }

    /**
     * PostgreSQL expects {@code date_trunc} to have as many values as its column, and so plans no parallel aggregate.
     * Behind an offset it assumes 200, while plain columns keep their statistics. A bare 0 would be optimised away.
     */
    @Override
    public Sql fenced(Sql subquery) {
        return Sql.of("{0} offset '0'", subquery);
    }

    /** The driver reports a column's constraint even where an outer join can make it null. */
    @Override
    public boolean trustsNotNull(String table) {
        return TABLE_NAME.matcher(table).matches();
    }

    @Override
    protected Sql operand(Sql number) {
        return Sql.of("({0})::numeric", number);
    }

    /** A plain cast would keep 6 digits of a real and 15 of a double. Their text has as many as tell them apart. */
    private static Sql exactNumber(SqlColumn column) {
        return column.typeName().startsWith("float")
                ? Sql.of("{0}::text::numeric", column.sql())
                : cast(column, "numeric");
    }

    /** A cast to its own type drops a column's precision, and then no index serves an order by it. */
    private static Sql cast(SqlColumn column, String type) {
        return column.typeName().equals(type) ? column.sql() : Sql.of("{0}::" + type, column.sql());
    }

    private Sql point(Sql shape, SqlSession session) {
        Sql postgis = hostSql(new PostgresCatalog(session)
                .postgisSchema()
                .orElseThrow(() -> new WidgetException(WidgetProblem.NO_GEOGRAPHY)));
        Sql centre = Sql.of("{0}.st_centroid({1}::{0}.geometry)", postgis, shape);
        return Sql.of(
                "(case when {0}.st_y({1}) between -90 and 90 and {0}.st_x({1}) between -180 and 180"
                        + " then array[{0}.st_y({1}), {0}.st_x({1})]::numeric[] end)",
                postgis, centre);
    }
}
