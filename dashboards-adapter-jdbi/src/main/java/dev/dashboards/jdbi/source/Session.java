package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QueryTimeoutException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.TimeUnit;

/**
 * One read-only transaction. It uses JDBC directly, because hosts' SQL must reach the database as it was written, and
 * Jdbi would read its colons and angle brackets as its own.
 */
final class Session implements AutoCloseable {

    private static final String QUERY_CANCELED = "57014";
    private static final int STREAMED_ROWS = 2_000;

    interface RowAction {
        void accept(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final long endNanos;
    private final boolean autoCommit;

    Session(Connection connection, long endNanos) throws SQLException {
        this.connection = connection;
        this.endNanos = endNanos;
        this.autoCommit = connection.getAutoCommit();
    }

    /** The driver sets a session's zone to the JVM's, on which casts and hosts' expressions would then depend. */
    void begin() throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("set transaction read only; set local time zone 'UTC'; set local statement_timeout = "
                    + remainingMillis());
        }
    }

    void forEach(Sql sql, RowAction action) {
        // Fetching everything at once keeps parallel plans possible.
        query(sql, 0, action);
    }

    void stream(Sql sql, RowAction action) {
        query(sql, STREAMED_ROWS, row -> {
            // The statement's timeout starts again with each batch.
            remainingMillis();
            action.accept(row);
        });
    }

    /** The database's name for the type of a statement's first column. The statement is not run. */
    String describe(String select) {
        try (PreparedStatement statement = connection.prepareStatement(select)) {
            return statement.getMetaData().getColumnTypeName(1);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    static RuntimeException failure(SQLException e) {
        return QUERY_CANCELED.equals(e.getSQLState())
                ? new QueryTimeoutException(e)
                : new IllegalStateException("The data source failed: " + e.getMessage(), e);
    }

    @Override
    public void close() throws SQLException {
        if (!connection.getAutoCommit()) {
            connection.rollback();
        }
        connection.setAutoCommit(autoCommit);
    }

    private void query(Sql sql, int fetchSize, RowAction action) {
        try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
            statement.setFetchSize(fetchSize);
            for (int i = 0; i < sql.parameters().size(); i++) {
                Values.bind(statement, i + 1, sql.parameters().get(i));
            }
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    action.accept(rows);
                }
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private long remainingMillis() {
        long millis = TimeUnit.NANOSECONDS.toMillis(endNanos - System.nanoTime());
        if (millis <= 0) {
            throw new QueryTimeoutException(null);
        }
        return Math.min(millis, Integer.MAX_VALUE);
    }
}
