package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.jdbi.dialect.BulkSelect;
import dev.dashboards.jdbi.dialect.RowAction;
import dev.dashboards.jdbi.dialect.RowBudget;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import dev.dashboards.jdbi.dialect.SqlSession;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The use of one connection. It uses JDBC directly, because hosts' SQL must reach the database as it was written, and
 * Jdbi would read its colons and angle brackets as its own.
 */
final class Session implements SqlSession {

    private static final int CANCEL_TRIES = 10;
    private static final long CANCEL_PAUSE_MILLIS = 50;

    /** The type has the database's own name, such as {@code int4}. */
    record Description(String type, @Nullable ColumnType suitedType, boolean isNeverNull) {}

    private final Sessions source;
    private final Connection connection;
    private final NetworkTimeout network;
    private final long endNanos;
    private final StatementContext context = StatementContext.current();
    private final Map<Sql, List<String>> lookups = new HashMap<>();

    private Map<String, String> settings = Map.of();

    Session(Sessions source, Connection connection, NetworkTimeout network, long endNanos) {
        this.network = network;
        this.source = source;
        this.connection = connection;
        this.endNanos = endNanos;
    }

    SqlDialect dialect() {
        return source.dialect();
    }

    /** The values hold until the session ends. */
    void set(Map<String, String> values) throws SQLException {
        settings = values;
        if (!values.isEmpty()) {
            dialect().setForTransaction(values, this);
        }
    }

    /** For rows that the caller keeps. */
    void forEach(Sql sql, RowAction action) {
        fetch(sql, true, action);
    }

    /** For rows that the caller passes on. */
    void stream(Sql sql, RowAction action) {
        try {
            dialect().prepareToStream(connection);
        } catch (SQLException e) {
            throw failure(e);
        }
        fetch(sql, false, action);
    }

    /** For very many rows, in any order. The array is used again. */
    void streamInBulk(BulkSelect select, Consumer<@Nullable Object[]> action) {
        try {
            if (select.fromWhere().parameters().isEmpty() && dialect().tryBulkRead(select, connection, action)) {
                return;
            }
        } catch (SQLException e) {
            throw failure(e);
        }
        List<ColumnType> types =
                select.values().stream().map(BulkSelect.Value::type).toList();
        stream(
                select.select(
                        value -> value.isInteger() ? value.sql() : dialect().finite(value.sql(), value.type())),
                row -> action.accept(read(row, types).toArray()));
    }

    /** Reads a row's first columns. Numbers lose their trailing zeros. */
    List<@Nullable Object> read(ResultSet row, List<ColumnType> types) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>(types.size());
        for (int i = 0; i < types.size(); i++) {
            Object value = dialect().read(row, i + 1, types.get(i));
            values.add(value instanceof BigDecimal number ? Decimals.plain(number) : value);
        }
        return values;
    }

    /** Describes a statement's columns, by name, without running it. */
    Map<String, Description> describe(String select) {
        try (PreparedStatement statement = dialect().prepare(connection, select)) {
            network.allow(remainingMillis());
            ResultSetMetaData columns = dialect().describe(statement);
            Map<String, Description> descriptions = new LinkedHashMap<>();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                descriptions.put(
                        columns.getColumnLabel(i),
                        new Description(
                                dialect().typeName(columns, i),
                                SqlTypes.of(columns, i).orElse(null),
                                columns.isNullable(i) == ResultSetMetaData.columnNoNulls));
            }
            return descriptions;
        } catch (SQLException e) {
            throw source.failure(e);
        }
    }

    long remainingMillis() {
        long millis = TimeUnit.NANOSECONDS.toMillis(endNanos - System.nanoTime());
        if (millis <= 0) {
            throw new QueryTimeoutException(null);
        }
        return Math.min(millis, Integer.MAX_VALUE);
    }

    @Override
    public void query(Sql sql, int fetchSize, RowAction action) throws SQLException {
        run(sql, fetchSize, rows -> {
            while (rows.next()) {
                if (fetchSize > 0) {
                    // The timeout starts again with each batch, and between batches there is no statement to cancel.
                    remainingMillis();
                    context.throwIfCancelled();
                }
                action.accept(rows);
            }
        });
    }

    @Override
    public ResultSetMetaData columnsOf(Sql sql) throws SQLException {
        List<ResultSetMetaData> described = new ArrayList<>();
        run(sql, 0, rows -> described.add(rows.getMetaData()));
        return described.get(0);
    }

    @Override
    public List<String> lookUp(Sql sql) {
        return lookups.computeIfAbsent(sql, first -> {
            List<String> found = new ArrayList<>();
            try {
                query(sql, 0, row -> found.add(row.getString(1)));
            } catch (SQLException e) {
                throw failure(e);
            }
            return found;
        });
    }

    /** What undoes the first transaction's settings undoes these too. */
    @Override
    public void restart() throws SQLException {
        connection.rollback();
        dialect().begin(connection, remainingMillis());
        set(settings);
    }

    private void fetch(Sql sql, boolean keepsRows, RowAction action) {
        try {
            dialect().fetch(sql, this, new RowBudget(context, keepsRows), action);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private void run(Sql sql, int fetchSize, RowAction onResult) throws SQLException {
        var ended = new CountDownLatch(1);
        try (PreparedStatement statement = dialect().prepare(connection, sql.text())) {
            network.allow(remainingMillis());
            statement.setFetchSize(fetchSize);
            dialect().configure(statement, remainingMillis());
            for (int i = 0; i < sql.parameters().size(); i++) {
                dialect().bind(statement, i + 1, sql.parameters().get(i));
            }
            context.onCancel(() -> cancel(statement, ended));
            try (ResultSet rows = statement.executeQuery()) {
                onResult.accept(rows);
            }
        } finally {
            ended.countDown();
        }
    }

    private RuntimeException failure(SQLException e) {
        context.throwIfCancelled();
        return source.failure(e);
    }

    /** Drivers ignore the cancelling of a statement that they have not sent yet, so it is repeated. */
    private static void cancel(Statement statement, CountDownLatch ended) {
        try {
            for (int tries = 0;
                    tries < CANCEL_TRIES && !ended.await(tries == 0 ? 0 : CANCEL_PAUSE_MILLIS, TimeUnit.MILLISECONDS);
                    tries++) {
                statement.cancel();
            }
        } catch (SQLException closedOrUnreachable) {
            // It has ended, or its timeout will end it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
