package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** MySQL 8.0.17 or later and MariaDB 10.6 or later, both through MariaDB's driver. */
@Beta
public final class MySqlDialect extends SqlDialect {
    /** The error codes for waiting too long for a lock, and for MariaDB's and MySQL's limit on a statement's time. */
    private static final Set<Integer> TIMEOUTS = Set.of(1205, 1969, 3024);

    private static final int UNCACHED_LENGTH = 8_192;
    private static final Pattern LOOPBACK =
            Pattern.compile("jdbc:\\w+://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?([/?].*)?");
    private static final Pattern TLS_OPTION = Pattern.compile("(?i)[?&][^=&]*(ssl|trust|cert)[^=&]*=");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    /** Creating it does not connect. */
    public MySqlDialect() {}

    /** The driver takes {@code user:password@} for a host and a port, and would then print it. */
    @Override
    public boolean acceptsUrl(String url) {
        return url.matches("jdbc:(mariadb|mysql):([a-z-]+:)?//[^@/?\\s]+([/?].*)?");
    }

    @Override
    public String driverUrl(String url) {
        return url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:");
    }

    /** The driver demands a certificate that it can verify, which a server on the same machine seldom has or needs. */
    @Override
    public Map<String, String> connectionProperties(String url, Duration connectTimeout) {
        var properties = new HashMap<>(
                Map.of("connectTimeout", Long.toString(connectTimeout.toMillis()), "allowLocalInfile", "false"));
        if (LOOPBACK.matcher(url).matches() && !TLS_OPTION.matcher(url).find()) {
            properties.put("sslMode", "disable");
            properties.put("allowPublicKeyRetrieval", "true");
        }
        return properties;
    }

    @Override
    public Cleanup begin(Connection connection, long timeoutMillis) throws SQLException {
        return MySqlTransaction.begin(connection, timeoutMillis);
    }

    /**
     * With {@code useServerPrepStmts} the driver keeps statements on the server, and reports their types even after those have
     * changed. It has no switch against that, but it keeps no long statement.
     */
    @Override
    public PreparedStatement prepare(Connection connection, String sql) throws SQLException {
        boolean keepsStatements = connection.getMetaData().getURL().contains("useServerPrepStmts=true");
        return connection.prepareStatement(
                keepsStatements ? "/*client prepare*/" + " ".repeat(UNCACHED_LENGTH) + sql : sql);
    }

    /** The server keeps the time, as {@link #begin} told it to. For MySQL, the driver would start a thread. */
    @Override
    public void configure(Statement statement, long timeoutMillis) {}

    @Override
    public String typeName(ResultSetMetaData columns, int index) throws SQLException {
        return MySqlColumns.typeName(columns, index);
    }

    /** A boolean is a whole number here, even the result of a comparison. */
    @Override
    public boolean alsoSuits(String typeName, ColumnType declared) {
        return (isInteger(typeName) || typeName.equals("bit"))
                && (declared == ColumnType.NUMBER || declared == ColumnType.BOOLEAN);
    }

    @Override
    public boolean canCompare(Sql test, Sql table, SqlSession session) {
        return MySqlCatalog.canCompare(test, table, session);
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return TIMEOUTS.contains(failure.getErrorCode());
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return MySqlValues.read(row, column, type);
    }

    @Override
    public void fetch(Sql select, SqlSession session, RowBudget budget, RowAction action) throws SQLException {
        MySqlFetcher.fetch(select, session, budget, action);
    }

    @Override
    public String tableListing() {
        return MySqlCatalog.TABLES;
    }

    @Override
    public String spell(String name, Connection connection) {
        return MySqlCatalog.needsQuotes(name, connection) ? identifier(name).text() : name;
    }

    @Override
    public Sql hostSql(String sql) {
        return HostSql.embeddableInMySql(sql);
    }

    /** Backticks quote a name in every {@code sql_mode}. */
    @Override
    public Sql identifier(String name) {
        return Sql.raw("`" + name.replace("`", "``") + "`");
    }

    @Override
    public Sql table(String name, SqlSession session) {
        if (name.matches("[^\\s`\"(),;]+")) {
            return super.table(name, session);
        }
        return !name.startsWith("`") && MySqlCatalog.hasTable(name, session) ? identifier(name) : hostSql(name);
    }

    @Override
    public boolean isInteger(String typeName) {
        return MySqlColumns.INTEGERS.contains(typeName);
    }

    @Override
    public Sql parameter(Object value) {
        return MySqlValues.parameter(value);
    }

    @Override
    public Sql comparable(SqlColumn column, ColumnType type, SqlSession session) {
        return MySqlColumns.comparable(column, type);
    }

    @Override
    public Sql value(SqlColumn column, ColumnType type, SqlSession session) {
        return MySqlColumns.value(column, type);
    }

    @Override
    public Sql exact(Sql text, SqlSession session) {
        return MySqlColumns.exact(text);
    }

    @Override
    public Optional<Sql> validity(Sql comparable, ColumnType type) {
        return type.isTemporal() ? Optional.of(MySqlColumns.isValidDate(comparable)) : Optional.empty();
    }

    @Override
    public Sql bucket(Sql time, ColumnType type, TimeBucket bucket, ZoneId zone) {
        return new MySqlZone(zone.getRules()).bucket(time, type, bucket);
    }

    @Override
    public Sql datePart(Sql time, ColumnType type, DatePart part, ZoneId zone) {
        return new MySqlZone(zone.getRules()).datePart(time, type, part);
    }

    @Override
    public Sql epochMillis(Sql time, ColumnType type, ZoneId zone) {
        return new MySqlZone(zone.getRules()).epochMillis(time, type);
    }

    /** MariaDB's regular expressions lack Java's escape for a code point. */
    @Override
    public Sql matches(Sql text, String pattern, boolean toTheEnd) {
        String plain = UNICODE_ESCAPE
                .matcher(pattern)
                .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
        return Sql.of("({0} regexp {1})", text, Sql.parameter(plain + (toTheEnd ? "\\z" : "")));
    }

    @Override
    public Set<AggregateFunction> functions() {
        Set<AggregateFunction> all = new HashSet<>(super.functions());
        all.add(AggregateFunction.PERCENTILE);
        return all;
    }

    /** MySQL has no percentile, and MariaDB's is a double. */
    @Override
    public boolean findsPercentilesByCounting() {
        return true;
    }

    /** Null is the smallest value here. */
    @Override
    public Sql sortKey(SortKey key) {
        if (key.descending()) {
            return Sql.of("{0} desc", key.reference());
        }
        return key.mayBeNull() ? Sql.of("({0}) is null, {1}", key.expression(), key.reference()) : key.reference();
    }

    @Override
    public Sql page(Sql select, long offset, int limit) {
        return Sql.of("{0} limit " + limit + " offset " + offset, select);
    }

    @Override
    protected Sql filtered(String aggregate, Sql input, @Nullable Sql filter) {
        Sql counted = input.text().equals("*") ? Sql.of("1") : input;
        return Sql.of(aggregate, filter == null ? input : Sql.of("case when {0} then {1} end", filter, counted));
    }

    @Override
    protected Sql operand(Sql number) {
        return MySqlColumns.decimal(number);
    }
}
