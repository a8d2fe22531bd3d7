package dev.dashboards.app.benchmark;

import dev.dashboards.app.support.Scratch;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A connection on which the queries that widgets stand for are run as they are written. */
record PlainQueries(Connection connection) implements AutoCloseable {
    static PlainQueries on(String url, String... setup) {
        try {
            var plain = new PlainQueries(DriverManager.getConnection(url));
            Stream.concat(Stream.of("set time zone 'UTC'"), Stream.of(setup)).forEach(plain::execute);
            return plain;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The invoices of a file in a table of DuckDB's own, with as much memory as the copies may take. Times without a zone are its fastest. */
    static PlainQueries onDuckDb(String rows) {
        return on(
                "jdbc:duckdb:" + Scratch.folder().resolve("plain.duckdb") + ";memory_limit=1GiB",
                "create table invoices as select * replace (issued_at::timestamp as issued_at) from " + rows,
                "checkpoint");
    }

    void execute(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the last value of each row. */
    List<Object> query(String sql) {
        try (PreparedStatement statement = connection.prepareStatement(sql.replace("Z'", " 00:00:00+00'"))) {
            statement.setString(1, "north");
            try (ResultSet rows = statement.executeQuery()) {
                List<Object> values = new ArrayList<>();
                while (rows.next()) {
                    values.add(rows.getObject(rows.getMetaData().getColumnCount()));
                }
                return values;
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
