package dev.dashboards.app.init;

import dev.dashboards.jdbi.dialect.PostgresDialect;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The connection through which a database is inspected. Each statement is read-only and has a time limit. */
record Database(Connection connection, SqlDialect dialect) {
    private static final int STATEMENT_SECONDS = 20;
    private static final int FETCHED_ROWS = 500;

    interface Reader<T> {
        T read(ResultSet rows) throws SQLException;
    }

    /** Trino has no read-only transactions. */
    static Database open(Connection connection, SqlDialect dialect) throws SQLException {
        var database = new Database(connection, dialect);
        if (database.isPostgres()) {
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
        }
        return database;
    }

    boolean isPostgres() {
        return dialect instanceof PostgresDialect;
    }

    String firstRows(String select, int limit) {
        return dialect.page(Sql.raw(select), 0, limit).text();
    }

    <T> T query(String sql, List<?> arguments, Reader<T> reader) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setQueryTimeout(STATEMENT_SECONDS);
            statement.setFetchSize(FETCHED_ROWS);
            for (int i = 0; i < arguments.size(); i++) {
                statement.setObject(i + 1, arguments.get(i));
            }
            try (ResultSet rows = statement.executeQuery()) {
                return reader.read(rows);
            }
        } finally {
            endTransaction();
        }
    }

    /** The first row as text. It is empty if there is none or the statement fails, which leaves a guess unconfirmed. */
    List<@Nullable String> tryRow(String sql, List<?> arguments) {
        try {
            return query(sql, arguments, rows -> {
                List<@Nullable String> values = new ArrayList<>();
                for (int i = 1, count = rows.next() ? rows.getMetaData().getColumnCount() : 0; i <= count; i++) {
                    values.add(rows.getString(i));
                }
                return values;
            });
        } catch (SQLException e) {
            return List.of();
        }
    }

    /** So that no lock outlasts its statement, and a failure does not spoil the next one. */
    void endTransaction() throws SQLException {
        if (!connection.getAutoCommit()) {
            connection.rollback();
        }
    }
}
