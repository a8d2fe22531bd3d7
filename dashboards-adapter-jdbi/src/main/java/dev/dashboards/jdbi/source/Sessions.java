package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.query.Query;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.sql.DataSource;

/**
 * Lends sessions on one database, no more at once than the source may have connections, and keeps what they learn.
 *
 * @param descriptions by the statement that selects the expression
 * @param notFinite the queries in which a NaN or an infinity was seen
 */
record Sessions(
        DataSource dataSource,
        Dialect dialect,
        int maxConnections,
        Semaphore connections,
        Map<String, Session.Description> descriptions,
        Set<Query> notFinite) {
    static Sessions of(DataSource dataSource, Dialect dialect, int maxConnections) {
        if (maxConnections < 1) {
            throw new InvalidInputException("maxConnections", "must be greater than 0");
        }
        return new Sessions(
                dataSource,
                dialect,
                maxConnections,
                new Semaphore(maxConnections, true),
                new ConcurrentHashMap<>(),
                ConcurrentHashMap.newKeySet());
    }

    <T> T run(Duration timeout, Cancellation cancellation, Function<Session, T> work) {
        long endNanos = System.nanoTime() + timeout.toNanos();
        acquire(timeout);
        try (Connection connection = dataSource.getConnection()) {
            var session = new Session(this, connection, endNanos, cancellation);
            Dialect.Undo undo = dialect.begin(connection, session.remainingMillis());
            try (undo) {
                return work.apply(session);
            }
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            connections.release();
        }
    }

    RuntimeException failure(SQLException e) {
        return dialect.isTimeout(e)
                ? new QueryTimeoutException(e)
                : new IllegalStateException("The data source failed: " + e.getMessage(), e);
    }

    private void acquire(Duration timeout) {
        try {
            if (!connections.tryAcquire(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new QueryTimeoutException(null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new QueryTimeoutException(e);
        }
    }
}
