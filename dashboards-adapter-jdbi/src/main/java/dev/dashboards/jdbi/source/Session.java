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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The use of one connection. It uses JDBC directly, because hosts' SQL must reach the database as it was written, and
 * Jdbi would read its colons and angle brackets as its own.
 */
final class Session {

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

    /** For rows that the caller keeps. */
    void forEach(Sql sql, RowAction action) {
        var reader = new ResultReader(cancellation, true);
        try {
            if (!needsBounding(sql)) {
                query(sql, reader.plain(sql.text(), action));
            } else if (!tryAtOnce(sql, reader.atOnce(sql.text(), action))) {
                query(sql, reader.inBatches(sql.text(), columnsOf(sql), action));
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** For rows that the caller passes on. */
    void stream(Sql sql, RowAction action) {
        var reader = new ResultReader(cancellation, false);
        try {
            query(
                    sql,
                    needsBounding(sql)
                            ? reader.inBatches(sql.text(), columnsOf(sql), action)
                            : reader.plain(sql.text(), action));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Describes a statement's columns, by name, without running it. */
    Map<String, Description> describe(String select) {
        try (PreparedStatement statement = connection.prepareStatement(select)) {
            ResultSetMetaData columns = source.dialect().describe(statement);
            Map<String, Description> descriptions = new LinkedHashMap<>();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                descriptions.put(
                        columns.getColumnLabel(i),
                        new Description(
                                columns.getColumnTypeName(i),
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

    private boolean needsBounding(Sql sql) {
        return source.dialect() instanceof PostgresDialect && !sql.text().startsWith("explain");
    }

    private boolean tryAtOnce(Sql sql, ResultReader.Plan plan) throws SQLException {
        try {
            query(sql, plan);
            return true;
        } catch (SQLException e) {
            if (!ResultReader.needsCursor(e)) {
                throw e;
            }
            // The failure has ended the transaction. What undoes the first one's settings undoes these too.
            connection.rollback();
            source.dialect().begin(connection, remainingMillis());
            return false;
        }
    }

    private ResultSetMetaData columnsOf(Sql sql) throws SQLException {
        List<ResultSetMetaData> described = new ArrayList<>();
        run(
                sql,
                "select * from (" + sql.text() + "\n) as result limit 0",
                0,
                rows -> described.add(rows.getMetaData()));
        return described.get(0);
    }

    private void query(Sql sql, ResultReader.Plan plan) throws SQLException {
        run(sql, plan.sql(), plan.fetchSize(), rows -> {
            while (rows.next()) {
                if (plan.fetchSize() > 0) {
                    // The statement's timeout starts again with each batch, and between batches there is none to
                    // cancel.
                    remainingMillis();
                    cancellation.throwIfCancelled();
                }
                plan.action().accept(rows);
            }
        });
    }

    /** Runs a text with the parameters of the statement that it wraps. */
    private void run(Sql sql, String text, int fetchSize, RowAction onResult) throws SQLException {
        var ended = new CountDownLatch(1);
        try (PreparedStatement statement = connection.prepareStatement(text)) {
            statement.setFetchSize(fetchSize);
            source.dialect().limit(statement, remainingMillis());
            for (int i = 0; i < sql.parameters().size(); i++) {
                source.dialect().bind(statement, i + 1, sql.parameters().get(i));
            }
            cancellation.beforeStatement(() -> cancel(statement, ended));
            try (ResultSet rows = statement.executeQuery()) {
                onResult.accept(rows);
            }
        } finally {
            ended.countDown();
        }
    }

    private RuntimeException failure(SQLException e) {
        cancellation.throwIfCancelled();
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
