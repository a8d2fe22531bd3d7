package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QueryTimeoutException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;

/** Lends read-only sessions, no more at once than the source may have connections. */
final class Sessions {

    private final DataSource dataSource;
    private final Semaphore connections;

    Sessions(DataSource dataSource, int maxConnections) {
        this.dataSource = dataSource;
        this.connections = new Semaphore(maxConnections, true);
    }

    void run(Duration timeout, Consumer<Session> work) {
        long endNanos = System.nanoTime() + timeout.toNanos();
        acquire(timeout);
        try (Connection connection = dataSource.getConnection();
                var session = new Session(connection, endNanos)) {
            session.begin();
            work.accept(session);
        } catch (SQLException e) {
            throw Session.failure(e);
        } finally {
            connections.release();
        }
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
