package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.query.ColumnType;
import java.nio.charset.Charset;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything that differs between databases: how to connect and read, and as a {@link SqlSyntax} how to write SQL. A
 * dialect keeps no state and needs no connection; a method that must ask the database is lent a {@link SqlSession}.
 *
 * <p>To add a database, extend this class, pass an instance to {@code SqlSource.of}, and test the source with a
 * subclass of {@code BaseQuerySourceTest}.
 */
@Beta
public abstract class SqlDialect extends SqlSyntax {
    /** Puts back what {@link #begin} changed. */
    public interface Cleanup extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }

    /** For subclasses. */
    protected SqlDialect() {}

    /** Whether a JDBC URL names this kind of database, in a form that its driver can read. */
    public abstract boolean acceptsUrl(String url);

    /** A URL that it accepts, as its driver must get it. By default that is the same URL. */
    public String driverUrl(String url) {
        return url;
    }

    /** The driver's properties that a pool for the URL should have. By default there are none. */
    public Map<String, String> connectionProperties(String url, Duration connectTimeout) {
        return Map.of();
    }

    /**
     * Makes a borrowed connection compute in UTC, and read-only if it can. It must leave nothing behind after the
     * cleanup.
     */
    public abstract Cleanup begin(Connection connection, long timeoutMillis) throws SQLException;

    /** Whether its connections get a network timeout while they are borrowed, as they do by default. */
    public boolean usesNetwork() {
        return true;
    }

    /** Whether it implements {@link #setForTransaction}. By default it does not. */
    public boolean hasSessionSettings() {
        return false;
    }

    /** Gives some settings their values, which the cleanup of {@link #begin} must undo. The values come from callers. */
    public void setForTransaction(Map<String, String> values, SqlSession session) throws SQLException {
        throw new UnsupportedOperationException("The dialect has no session settings.");
    }

    /**
     * What is probably wrong with a table's row-level security, in words that can follow its name; nothing by default.
     *
     * @param settings the names of the source's session settings, which have no values in this session
     */
    public List<String> rowSecurityWarnings(Sql table, Set<String> settings, SqlSession session) {
        return List.of();
    }

    /**
     * The database's character set, if a statement fails on a character outside it; empty, as by default, if it takes all of
     * Unicode. Such characters are then left out of tests, since no row can have them.
     */
    public Optional<Charset> limitedCharset(SqlSession session) {
        return Optional.empty();
    }

    /** Prepares a statement, to run or to describe it. */
    public PreparedStatement prepare(Connection connection, String sql) throws SQLException {
        return connection.prepareStatement(sql);
    }

    /** Sets a statement up before it runs. By default that sets its timeout, rounded up to whole seconds. */
    public void configure(Statement statement, long timeoutMillis) throws SQLException {
        statement.setQueryTimeout((int) TimeUnit.MILLISECONDS.toSeconds(timeoutMillis + 999));
    }

    /** The columns that a statement would return now. It is not run. */
    public ResultSetMetaData describe(PreparedStatement statement) throws SQLException {
        return statement.getMetaData();
    }

    /** The name by which the dialect knows a column's type. By default it is the driver's. */
    public String typeName(ResultSetMetaData columns, int index) throws SQLException {
        return columns.getColumnTypeName(index);
    }

    /** Whether a column may be declared as a type other than the one that suits it best. By default it may not. */
    public boolean alsoSuits(String typeName, ColumnType declared) {
        return false;
    }

    /**
     * Whether the database can test a table's text in the column's own character set, which may lack a character of
     * the test's values. If not, only the {@link #exact} text is tested. By default it can.
     */
    public boolean canCompare(Sql test, Sql table, SqlSession session) {
        return true;
    }

    /** Whether a statement failed because its time was up. */
    public abstract boolean isTimeout(SQLException failure);

    /** Binds a value that {@link #parameter} or {@link #isAnyOf} left in a statement. */
    public void bind(PreparedStatement statement, int index, Object value) throws SQLException {
        statement.setObject(index, value);
    }

    /**
     * Reads a value as the Java type that the column type names. A number keeps its trailing zeros.
     *
     * @throws NotFiniteException for NaN or infinity
     */
    public abstract @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException;

    /** Sets a connection up to hand over more rows than fit in memory. The cleanup of {@link #begin} must undo it. */
    public void prepareToStream(Connection connection) throws SQLException {}

    /** Runs a statement, and charges for its rows. The default suits a driver that fetches rows in small batches. */
    public void fetch(Sql select, SqlSession session, RowBudget budget, RowAction action) throws SQLException {
        session.query(select, budget.keepsRows() ? 0 : RowBudget.BATCH_ROWS, row -> {
            int columns = row.getMetaData().getColumnCount();
            long length = 0;
            for (int i = 1; i <= columns; i++) {
                length += row.getObject(i) instanceof String text ? text.length() : 0;
            }
            budget.expect(length);
            budget.keep(columns, length);
            action.accept(row);
        });
    }

    /**
     * Hands over all rows of a statement without parameters, by a faster way than {@link #fetch}, and stops when the current {@link StatementContext} is cancelled.
     *
     * @param action gets values of the Java types that the column types name, in an array that is used again
     * @return false, as by default, if there is no such way and nothing was read
     */
    public boolean tryBulkRead(BulkSelect select, Connection connection, Consumer<@Nullable Object[]> action)
            throws SQLException {
        return false;
    }

    /** Whether this kind of database can have geography at all. If so, {@link #hasGeography} is asked. */
    public boolean mayHaveGeography() {
        return false;
    }

    /** Whether this database can read {@link ColumnType#GEOGRAPHY} now. */
    public boolean hasGeography(SqlSession session) {
        return false;
    }

    /** What reading the rows of a {@code from … where …} would cost; empty, as by default, without statistics. */
    public Optional<ScanCost> estimateCost(Sql fromWhere, SqlSession session) throws SQLException {
        return Optional.empty();
    }

    /** About how many different values an expression has in a table; empty, as by default, if that is unknown. */
    public OptionalLong estimateValues(Sql expression, Sql table, SqlSession session) throws SQLException {
        return OptionalLong.empty();
    }

    /**
     * A statement that lists the readable tables: each one's schema, its name, its SQL, and whether it holds the
     * application's own data.
     */
    public String tableListing() {
        return """
            select table_schema, table_name, '"' || replace(table_schema, '"', '""') || '"."' || replace(table_name, '"', '""') || '"', true
            from information_schema.tables
            where table_schema = coalesce(current_schema, table_schema) and table_schema <> 'information_schema'
            order by 1, 2
            """;
    }

    /** A column's name as a person would write it in SQL. By default it is always quoted. */
    public String spell(String name, Connection connection) throws SQLException {
        return identifier(name).text();
    }
}
