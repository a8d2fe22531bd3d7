package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.SourceUnavailableException;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;

/**
 * Lends sessions on one database, no more at once than the source may have connections, and keeps what they learn.
 *
 * @param notFinite the queries in which a NaN or an infinity was seen
 */
record Sessions(
        DataSource dataSource, SqlDialect dialect, int maxConnections, Semaphore connections, Set<Query> notFinite) {
    /** SQLSTATEs: a connection exception, too many connections, and a shutdown or start of the database. */
    private static final Pattern OUTAGE = Pattern.compile("08...|53300|57P0.");

    static Sessions of(DataSource dataSource, SqlDialect dialect, int maxConnections) {
        if (maxConnections < 1) {
            throw new InvalidInputException("maxConnections", "must be greater than 0");
        }
        return new Sessions(
                dataSource,
                dialect,
                maxConnections,
                new Semaphore(maxConnections, true),
                ConcurrentHashMap.newKeySet());
    }

    interface Work<T> {
        T apply(Session session) throws SQLException;
    }

    <T> T run(Duration timeout, Work<T> work) {
        long endNanos = System.nanoTime() + timeout.toNanos();
        acquire(timeout);
        try (Connection connection = connect()) {
            var session = new Session(this, connection, endNanos);
            SqlDialect.Cleanup cleanup = dialect.begin(connection, session.remainingMillis());
            try (cleanup) {
                return work.apply(session);
            }
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            connections.release();
        }
    }

    RuntimeException failure(SQLException e) {
        if (dialect.isTimeout(e)) {
            return new QueryTimeoutException(e);
        }
        return isOutage(e) ? unavailable(e) : new IllegalStateException("The data source failed: " + e.getMessage(), e);
    }

    private Connection connect() {
        try {
            return dataSource.getConnection();
        } catch (SQLException e) {
            throw unavailable(e);
        }
    }

    /** Trino's driver gives a failure of the network no SQLSTATE. */
    private static boolean isOutage(SQLException e) {
        return OUTAGE.matcher(String.valueOf(e.getSQLState())).matches()
                || Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                        .anyMatch(IOException.class::isInstance);
    }

    private static SourceUnavailableException unavailable(SQLException e) {
        return new SourceUnavailableException("The data source failed: " + e.getMessage(), e);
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
