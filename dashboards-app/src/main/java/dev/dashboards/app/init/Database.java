package dev.dashboards.app.init;

import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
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
        if (database.vendor() == Vendor.POSTGRES || database.vendor() == Vendor.MYSQL) {
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
        }
        return database;
    }

    Vendor vendor() {
        return Vendor.of(dialect);
    }

    /** A column with null in place of the values that stand for it, such as zero dates. */
    String valueOf(Table.Column column) {
        return Optional.ofNullable(column.type())
                .flatMap(type -> dialect.validity(Sql.raw(column.sql()), type))
                .map(isValid -> "case when " + isValid.text() + " then " + column.sql() + " end")
                .orElse(column.sql());
    }

    /** A value as text. Sixteen bytes are a UUID. */
    static @Nullable String text(ResultSet row, int column) throws SQLException {
        if (row.getObject(column) instanceof byte[] bytes && bytes.length == 2 * Long.BYTES) {
            ByteBuffer halves = ByteBuffer.wrap(bytes);
            return new UUID(halves.getLong(), halves.getLong()).toString();
        }
        return row.getString(column);
    }

    String tableListing() {
        return dialect.tableListing();
    }

    String spell(String name) throws SQLException {
        return dialect.spell(name, connection);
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
                    values.add(text(rows, i));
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
