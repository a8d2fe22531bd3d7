package dev.dashboards.jdbi.store;

import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.store.ChangeFeed;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** LISTEN and NOTIFY, on one channel. A payload is a dashboard's id, or empty for an invalidation. */
final class Notifications implements ChangeFeed {
    private static final String CHANNEL = "dashboards";
    private static final long CHECK_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final int PATIENCE_MILLIS = 3_000;

    private final Handle handle;
    private long checkedNanos = System.nanoTime();

    private int hostsTimeout;

    private Notifications(Handle handle) {
        this.handle = handle;
    }

    /** They are sent when the transaction commits, and not if it fails. */
    static void dashboardChanged(Handle transaction, UUID id) {
        transaction.execute("select pg_notify(?, ?)", CHANNEL, id.toString());
    }

    static void invalidated(Handle transaction) {
        transaction.execute("notify " + CHANNEL);
    }

    /** A pooler would leave the {@code listen} on a connection that others get, and a standby refuses it. */
    static boolean canArrive(Database database) {
        return database.read(handle -> {
            try {
                return !Poolers.isPooled(handle.getConnection())
                        && !handle.select("select pg_is_in_recovery()")
                                .mapTo(boolean.class)
                                .one();
            } catch (SQLException e) {
                throw Database.unavailable(e);
            }
        });
    }

    static ChangeFeed listen(Database database) {
        var notifications = new Notifications(database.open());
        try {
            notifications.start();
            return notifications;
        } catch (SQLException | JdbiException e) {
            notifications.close();
            throw Database.unavailable(e);
        }
    }

    @Override
    public Changes poll() {
        try {
            // A connection that only listens would never notice that its other end is gone.
            if (System.nanoTime() - checkedNanos > CHECK_NANOS) {
                checkedNanos = System.nanoTime();
                handle.execute("listen " + CHANNEL);
            }
            List<String> payloads = Arrays.stream(
                            handle.getConnection().unwrap(PGConnection.class).getNotifications())
                    .map(PGNotification::getParameter)
                    .toList();
            return new Changes(
                    payloads.stream()
                            .flatMap(payload -> Uuids.parse(payload).stream())
                            .collect(Collectors.toSet()),
                    payloads.contains(""));
        } catch (SQLException | JdbiException e) {
            throw Database.unavailable(e);
        }
    }

    /** The connection goes back to the host's pool as it came. */
    @Override
    public void close() {
        try (handle) {
            handle.execute("unlisten " + CHANNEL);
            handle.getConnection().setNetworkTimeout(Runnable::run, hostsTimeout);
        } catch (SQLException | JdbiException lost) {
            // The pool has seen the failure, and drops the connection.
        }
    }

    private void start() throws SQLException {
        hostsTimeout = handle.getConnection().getNetworkTimeout();
        handle.getConnection().setNetworkTimeout(Runnable::run, PATIENCE_MILLIS);
        handle.execute("listen " + CHANNEL);
    }
}
