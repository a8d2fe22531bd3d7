package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.jdbi.internal.duckdb.OffsetPeriods;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** DuckDB 2.0 or later, through its own driver: its files, and Parquet and CSV files through a query's SQL. */
@Beta
public class DuckDbDialect extends SqlDialect {
    private static final Pattern INTEGER = Pattern.compile("U?(TINYINT|SMALLINT|INTEGER|BIGINT)");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    /** Creating it does not connect. */
    public DuckDbDialect() {}

    @Override
    public boolean acceptsUrl(String url) {
        return url.startsWith(DuckDbUrl.PREFIX) && DuckDbUrl.parse(url).isLocal();
    }

    @Override
    public String driverUrl(String url) {
        return DuckDbUrl.parse(url).shared();
    }

    @Override
    public Map<String, String> connectionProperties(String url, Duration connectTimeout) {
        return DuckDbUrl.parse(url).defaults();
    }

    /** A session starts in the machine's zone, on which casts and hosts' expressions would then depend. */
    @Override
    public Cleanup begin(Connection connection, long timeoutMillis) throws SQLException {
        String zone;
        try (Statement statement = connection.createStatement();
                ResultSet setting = statement.executeQuery("select current_setting('TimeZone')")) {
            setting.next();
            zone = setting.getString(1);
        }
        execute(connection, "set session TimeZone = 'UTC'");
        Cleanup transaction = beginReadOnly(connection);
        return () -> {
            transaction.close();
            execute(connection, "set session TimeZone = '" + zone.replace("'", "''") + "'");
        };
    }

    /** Only here, because the driver loses the cause of a failure while it streams. */
    @Override
    public void prepareToStream(Connection connection) throws SQLException {
        execute(connection, "set session jdbc_stream_results = true");
    }

    /** The driver times a statement by interrupting it. */
    @Override
    public boolean usesNetwork() {
        return false;
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return failure instanceof SQLTimeoutException
                || String.valueOf(failure.getMessage()).contains("INTERRUPT Error");
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return DuckDbValues.read(row, column, type);
    }

    @Override
    public boolean tryBulkRead(BulkSelect select, Connection connection, Consumer<@Nullable Object[]> action)
            throws SQLException {
        prepareToStream(connection);
        new DuckDbBulkReader(select, connection).read(action);
        return true;
    }

    @Override
    public String tableListing() {
        return DuckDbNames.TABLES;
    }

    @Override
    public String spell(String name, Connection connection) throws SQLException {
        return DuckDbNames.needsQuotes(name, connection) ? identifier(name).text() : name;
    }

    @Override
    public Sql hostSql(String sql) {
        return HostSql.DUCKDB.embeddable(sql);
    }

    @Override
    public boolean isInteger(String typeName) {
        return INTEGER.matcher(typeName).matches();
    }

    @Override
    public String typeName(ResultSetMetaData columns, int index) throws SQLException {
        String name = columns.getColumnTypeName(index);
        return name.equals("UUID") ? "uuid" : name;
    }

    @Override
    public Sql parameter(Object value) {
        return DuckDbValues.parameter(value);
    }

    @Override
    public Sql comparable(SqlColumn column, ColumnType type, SqlSession session) {
        return switch (type) {
            case TEXT -> cast(column, "VARCHAR");
            case NUMBER -> exactNumber(column);
            case BOOLEAN -> cast(column, "BOOLEAN");
            case DATE -> cast(column, "DATE");
            case UUID -> cast(column, "uuid");
            case TIMESTAMP ->
                column.typeName().equals("TIMESTAMP WITH TIME ZONE") ? column.sql() : cast(column, "TIMESTAMP");
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    /** A cast would look the session's zone up for each row. */
    @Override
    public Sql value(SqlColumn column, ColumnType type, SqlSession session) {
        return type == ColumnType.TIMESTAMP && column.typeName().equals("TIMESTAMP WITH TIME ZONE")
                ? Sql.of("make_timestamp(epoch_us({0}))", column.sql())
                : super.value(column, type, session);
    }

    @Override
    public Sql exact(Sql text, SqlSession session) {
        return Sql.of("({0} collate \"binary\")", text);
    }

    /** A float's NaN is null already. */
    @Override
    public Sql finite(Sql value, ColumnType type) {
        return type.isTemporal() ? Sql.of("(case when isfinite({0}) then {0} end)", value) : value;
    }

    @Override
    public Optional<Sql> finiteBound(Sql comparable, boolean isOpenAbove) {
        return Optional.of(Sql.of("isfinite({0})", comparable));
    }

    @Override
    public Sql bucket(Sql time, ColumnType type, TimeBucket bucket, ZoneId zone) {
        var times = new DuckDbTimes(offsetsOf(zone));
        return bucket == TimeBucket.HOUR
                ? times.startOfHour(time, type)
                : Sql.of(
                        "date_trunc('" + bucket.name().toLowerCase(Locale.ROOT) + "', {0})",
                        times.wallClock(time, type));
    }

    @Override
    public Sql datePart(Sql time, ColumnType type, DatePart part, ZoneId zone) {
        String function = switch (part) {
            case HOUR_OF_DAY -> "hour";
            case DAY_OF_WEEK -> "isodow";
            case DAY_OF_MONTH -> "day";
            case WEEK_OF_YEAR -> "week";
            case MONTH_OF_YEAR -> "month";
            case QUARTER_OF_YEAR -> "quarter";
        };
        return Sql.of(function + "({0})", new DuckDbTimes(offsetsOf(zone)).wallClock(time, type));
    }

    @Override
    public Sql epochMillis(Sql time, ColumnType type, ZoneId zone) {
        return new DuckDbTimes(offsetsOf(zone)).epochMillis(time, type);
    }

    /** Adding a zero gives the number the width's decimals, without which a wide one's remainder is a double. */
    @Override
    public Sql bin(Sql number, BigDecimal width) {
        return super.bin(Sql.of("({0} + {1})", number, decimal(width.subtract(width))), width);
    }

    @Override
    public Sql matches(Sql text, String pattern, boolean toTheEnd) {
        String inRe2 = UNICODE_ESCAPE.matcher(pattern).replaceAll("\\\\x{$1}");
        return Sql.of("regexp_matches({0}, {1})", text, Sql.parameter(inRe2 + (toTheEnd ? "\\z" : "")));
    }

    @Override
    public Set<AggregateFunction> functions() {
        Set<AggregateFunction> all = new HashSet<>(super.functions());
        all.add(AggregateFunction.PERCENTILE);
        return all;
    }

    /** Its own percentile holds every value in memory, and cuts a decimal's last digits off. */
    @Override
    public boolean findsPercentilesByCounting() {
        return true;
    }

    /** An infinite time has no epoch milliseconds, and so would hide the finite ones without showing itself. */
    @Override
    public Sql aggregate(AggregateCall call, Sql input, boolean isInteger, @Nullable Sql filter) {
        Field field = call.field();
        return super.aggregate(call, field == null ? input : finite(input, field.type()), isInteger, filter);
    }

    /**
     * Its decimals cannot be divided and overflow after one product, so those are doubles, rounded to 15 digits. Amounts
     * are scaled to whole numbers first, which doubles hold exactly, so that equal ratios stay equal.
     */
    @Override
    public Sql arithmetic(Sql left, Arithmetic.Operation operation, Sql right) {
        return switch (operation) {
            case ADD, SUBTRACT -> super.arithmetic(left, operation, right);
            case MULTIPLY -> rounded(Sql.of("cast({0} as double) * cast({1} as double)", left, right));
            case DIVIDE ->
                rounded(Sql.of(
                        "cast({0} * 10000 as double) / nullif(cast({1} * 10000 as double), 0)",
                        operand(left), operand(right)));
        };
    }

    /** Widened to 38 digits, with the decimals that it has. */
    @Override
    protected Sql operand(Sql number) {
        return Sql.of("({0} + cast(0 as hugeint))", number);
    }

    /** The years that the data's times lie in, if they are known. Statements then need not spell out a zone's other years. */
    protected Optional<NavigableSet<Integer>> years() {
        return Optional.empty();
    }

    /** Starts a transaction that cannot write, and leaves the session's zone alone. */
    protected final Cleanup beginReadOnly(Connection connection) throws SQLException {
        boolean autoCommit = connection.getAutoCommit();
        connection.setAutoCommit(true);
        execute(connection, "begin transaction read only");
        return () -> {
            execute(connection, "rollback; set session jdbc_stream_results = false");
            connection.setAutoCommit(autoCommit);
        };
    }

    private OffsetPeriods offsetsOf(ZoneId zone) {
        OffsetPeriods all = OffsetPeriods.of(zone);
        return years().map(all::within).orElse(all);
    }

    /** A float counts as its shortest text, as on PostgreSQL. Most have few decimals, and need not become text for that. */
    private Sql exactNumber(SqlColumn column) {
        String type = column.typeName();
        if (isInteger(type) || type.startsWith("DECIMAL")) {
            return column.sql();
        }
        String byText = "when isfinite({0}) then cast(cast({0} as varchar) as decimal(38, 18))";
        return Sql.of(
                switch (type) {
                    case "DOUBLE" ->
                        "(case when abs({0}) < 1e9 and round({0} * 1e6) / 1e6 = {0}"
                                + " then cast(cast({0} * 1e6 as bigint) as decimal(26, 0)) * 0.000001000000000000 "
                                + byText + " end)";
                    case "FLOAT" -> "(case " + byText + " end)";
                    case "HUGEINT", "UHUGEINT" -> "cast({0} as decimal(38, 0))";
                    default -> "cast({0} as decimal(38, 18))";
                },
                column.sql());
    }

    private static Sql rounded(Sql number) {
        return Sql.of("cast(printf('%.14e', {0}) as decimal(38, 18))", number);
    }

    private static Sql cast(SqlColumn column, String type) {
        return column.typeName().equals(type) ? column.sql() : Sql.of("cast({0} as " + type + ")", column.sql());
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
