package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.query.ColumnType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The use of one connection. It uses JDBC directly, because hosts' SQL must reach the database as it was written, and
 * Jdbi would read its colons and angle brackets as its own.
 */
final class Session {
    private static final int STREAMED_ROWS = 2_000;
    private static final int CANCEL_TRIES = 10;
    private static final long CANCEL_PAUSE_MILLIS = 50;

    interface RowAction {
        void accept(ResultSet row) throws SQLException;
    }

    /** The type has the database's own name, such as {@code int4}. */
    record Description(String type, @Nullable ColumnType suitedType, boolean isNeverNull) {}

    private final Sessions source;
    private final Connection connection;
    private final long endNanos;
    private final Cancellation cancellation;

    Session(Sessions source, Connection connection, long endNanos, Cancellation cancellation) {
        this.source = source;
        this.connection = connection;
        this.endNanos = endNanos;
        this.cancellation = cancellation;
    }

    void forEach(Sql sql, RowAction action) {
        // Fetching everything at once keeps parallel plans possible.
        query(sql, 0, action);
    }

    void stream(Sql sql, RowAction action) {
        query(sql, STREAMED_ROWS, row -> {
            // The statement's timeout starts again with each batch, and between batches there is none to cancel.
            remainingMillis();
            cancellation.throwIfCancelled();
            action.accept(row);
        });
    }

    /** Describes a statement's first column without running it. */
    Description describe(String select) {
        Description known = source.descriptions().get(select);
        if (known != null) {
            return known;
        }
        try (PreparedStatement statement = connection.prepareStatement(select)) {
            ResultSetMetaData columns = statement.getMetaData();
            var description = new Description(
                    columns.getColumnTypeName(1),
                    SqlTypes.of(columns, 1).orElse(null),
                    columns.isNullable(1) == ResultSetMetaData.columnNoNulls);
            source.descriptions().put(select, description);
            return description;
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

    private void query(Sql sql, int fetchSize, RowAction action) {
        var ended = new CountDownLatch(1);
        try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
            statement.setFetchSize(fetchSize);
            source.dialect().limit(statement, remainingMillis());
            for (int i = 0; i < sql.parameters().size(); i++) {
                source.dialect().bind(statement, i + 1, sql.parameters().get(i));
            }
            cancellation.beforeStatement(() -> cancel(statement, ended));
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    action.accept(rows);
                }
            }
        } catch (SQLException e) {
            cancellation.throwIfCancelled();
            throw source.failure(e);
        } finally {
            ended.countDown();
        }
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
