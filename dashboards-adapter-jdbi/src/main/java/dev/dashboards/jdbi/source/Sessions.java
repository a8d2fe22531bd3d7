package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.SessionSettings;
import dev.dashboards.domain.data.SourceUnavailableException;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.io.IOException;
import java.net.SocketTimeoutException;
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
 * @param maxSilence how long the database may send nothing, even in a session that has more time
 */
record Sessions(
        DataSource dataSource,
        SqlDialect dialect,
        int maxConnections,
        Semaphore connections,
        Set<Query> notFinite,
        SessionSettings settings,
        Duration maxSilence) {
    private static final Duration LONGEST_SILENCE = Duration.ofMillis(Integer.MAX_VALUE);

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
                ConcurrentHashMap.newKeySet(),
                SessionSettings.NONE,
                LONGEST_SILENCE);
    }

    /** Both share one limit on connections. */
    Sessions with(SessionSettings other) {
        if (!other.isEmpty() && !dialect.hasSessionSettings()) {
            throw new InvalidInputException(
                    "sessionSettings", "are not supported on this kind of database, only on PostgreSQL");
        }
        return new Sessions(dataSource, dialect, maxConnections, connections, notFinite, other, maxSilence);
    }

    Sessions withMaxSilence(Duration silence) {
        return new Sessions(dataSource, dialect, maxConnections, connections, notFinite, settings, silence);
    }

    interface Work<T> {
        T apply(Session session) throws SQLException;
    }

    /** For reading a caller's rows. A wrapper that hides the settings from the pipeline must not get rows without them. */
    <T> T run(Scope scope, Duration timeout, Work<T> work) {
        if (!scope.sessionSettings().keySet().equals(settings.origins().keySet())) {
            throw new IllegalStateException("The source has the session settings "
                    + settings.origins().keySet()
                    + ", but was given values for " + scope.sessionSettings().keySet()
                    + ". A source that wraps it must pass on sessionSettings() and the scope's values.");
        }
        return run(timeout, session -> {
            session.set(scope.sessionSettings());
            return work.apply(session);
        });
    }

    <T> T run(Duration timeout, Work<T> work) {
        long endNanos = System.nanoTime() + timeout.toNanos();
        acquire(timeout);
        try (Connection connection = connect();
                var network = NetworkTimeout.of(connection, dialect, maxSilence)) {
            var session = new Session(this, connection, network, endNanos);
            network.allow(session.remainingMillis());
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
        if (dialect.isTimeout(e) || isSilence(e)) {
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

    /** Whether the {@link NetworkTimeout} ran out. */
    static boolean isSilence(Throwable failure) {
        return isCausedBy(failure, SocketTimeoutException.class);
    }

    private static boolean isCausedBy(Throwable failure, Class<?> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }

    /** Trino's driver gives a failure of the network no SQLSTATE. */
    private static boolean isOutage(SQLException e) {
        return OUTAGE.matcher(String.valueOf(e.getSQLState())).matches() || isCausedBy(e, IOException.class);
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
