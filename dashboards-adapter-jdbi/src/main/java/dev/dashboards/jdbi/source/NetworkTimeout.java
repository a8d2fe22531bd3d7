package dev.dashboards.jdbi.source;

import dev.dashboards.jdbi.dialect.SqlDialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Bounds how long a borrowed connection waits for its database. A statement's timeout is kept by the database, so it never
 * ends the wait for one that has gone away without closing its sockets.
 */
final class NetworkTimeout implements AutoCloseable {
    /** The database's own timeout should come first, because that leaves the connection usable. */
    private static final long GRACE_MILLIS = 1_500;

    private final @Nullable Connection connection;
    private final int original;
    private final long maxSilenceMillis;

    private NetworkTimeout(@Nullable Connection connection, int original, long maxSilenceMillis) {
        this.connection = connection;
        this.original = original;
        this.maxSilenceMillis = original > 0 ? Math.min(original, maxSilenceMillis) : maxSilenceMillis;
    }

    /** A shorter timeout of the host's own still holds. */
    static NetworkTimeout of(Connection connection, SqlDialect dialect, Duration maxSilence) throws SQLException {
        try {
            if (dialect.usesNetwork()) {
                int original = connection.getNetworkTimeout();
                connection.setNetworkTimeout(Runnable::run, original);
                return new NetworkTimeout(connection, original, maxSilence.toMillis());
            }
        } catch (SQLFeatureNotSupportedException optional) {
            // Such a driver waits as long as its own settings say.
        }
        return new NetworkTimeout(null, 0, 0);
    }

    /** For a statement that has so much time left. */
    void allow(long millis) throws SQLException {
        if (connection != null) {
            connection.setNetworkTimeout(Runnable::run, (int) Math.min(millis + GRACE_MILLIS, maxSilenceMillis));
        }
    }

    @Override
    public void close() throws SQLException {
        if (connection != null && !connection.isClosed()) {
            connection.setNetworkTimeout(Runnable::run, original);
        }
    }
}
