package dev.dashboards.jdbi.dialect;

import dev.dashboards.jdbi.internal.postgres.UnnamedStatements;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** A read-only transaction on PostgreSQL. All of its settings end with it, so it is safe behind a pooler. */
record PostgresTransaction(Connection connection, boolean autoCommit, UnnamedStatements unnamed)
        implements SqlDialect.Cleanup {
    /**
     * The driver sets a session's zone to the JVM's, on which casts and hosts' expressions would then depend. A plan that was
     * made for no tenant in particular suits neither a large nor a small one.
     */
    static PostgresTransaction begin(Connection connection, long timeoutMillis) throws SQLException {
        var transaction =
                new PostgresTransaction(connection, connection.getAutoCommit(), UnnamedStatements.on(connection));
        try (Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("set transaction read only; set local time zone 'UTC'; set local extra_float_digits = 1;"
                    + " set local plan_cache_mode = force_custom_plan; set local statement_timeout = " + timeoutMillis);
        } catch (SQLException e) {
            try (transaction) {
                throw e;
            }
        }
        return transaction;
    }

    @Override
    public void close() throws SQLException {
        try (unnamed) {
            connection.rollback();
            connection.setAutoCommit(autoCommit);
        }
    }
}
