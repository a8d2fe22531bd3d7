package dev.dashboards.jdbi.internal.copyfile;

import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.jdbi.dialect.RowAction;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** A connection for a copy's upkeep. Its statements stop when the current {@link StatementContext} is cancelled. */
public final class CopyConnection implements AutoCloseable {
    private final Connection connection;

    public CopyConnection(DataSource database) throws SQLException {
        this.connection = database.getConnection();
    }

    /** Returns how many rows it changed. */
    public long execute(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            statement.execute();
            return statement.getLargeUpdateCount();
        }
    }

    public void query(String sql, RowAction action) throws SQLException {
        try (PreparedStatement statement = prepare(sql);
                ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                action.accept(rows);
            }
        }
    }

    /** Every value of every row. */
    public List<Long> numbers(String sql) throws SQLException {
        List<Long> numbers = new ArrayList<>();
        query(sql, row -> {
            for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                numbers.add(row.getLong(i));
            }
        });
        return numbers;
    }

    public long count(String table) throws SQLException {
        return numbers("select count(*) from " + table).get(0);
    }

    /** Returns the name of its catalog. */
    public String attach(Path file) throws SQLException {
        String catalog = "copy_" + UUID.randomUUID().toString().replace("-", "");
        execute("attach '" + file.toString().replace("'", "''") + "' as " + catalog + " (type duckdb)");
        return catalog;
    }

    public DuckDBAppender appendTo(String temporaryTable) throws SQLException {
        return connection.unwrap(DuckDBConnection.class).createAppender("temp", "main", temporaryTable);
    }

    /** It rolls back what is not committed, and drops its temporary tables. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        StatementContext.current().onCancel(() -> {
            try {
                statement.cancel();
            } catch (SQLException closed) {
                // It has ended.
            }
        });
        return statement;
    }
}
