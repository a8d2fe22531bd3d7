package dev.dashboards.jdbi.support;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import javax.sql.DataSource;
import org.duckdb.DuckDBDataSource;

/** A DuckDB in memory, whose sessions are in another zone than UTC and ignore case. */
public final class TestDuckDb implements AutoCloseable {
    private final DuckDBDataSource dataSource = new DuckDBDataSource("jdbc:duckdb::memory:" + UUID.randomUUID());
    private final Connection keepsItOpen;

    public TestDuckDb() {
        try {
            keepsItOpen = dataSource.getConnection();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        execute("set global TimeZone = 'Asia/Tokyo'; set global default_collation = 'nocase'");
    }

    public DataSource dataSource() {
        return dataSource;
    }

    public void execute(String sql) {
        try (Statement statement = keepsItOpen.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws SQLException {
        keepsItOpen.close();
    }
}
