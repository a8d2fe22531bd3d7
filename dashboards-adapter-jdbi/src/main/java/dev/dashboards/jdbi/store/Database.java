package dev.dashboards.jdbi.store;

import dev.dashboards.domain.fault.DashboardsException;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;

/** Runs the store's statements, and tells an outage from a fault. */
final class Database {

    private final Jdbi jdbi;

    Database(DataSource dataSource) {
        jdbi = Jdbi.create(new AutoCommitConnections(dataSource));
        // Bound values are users' text, which stays out of logs.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    <T> T read(Function<Handle, T> work) {
        try {
            return jdbi.withHandle(work::apply);
        } catch (JdbiException e) {
            throw StoreFailures.explain(e).orElseThrow(() -> e);
        }
    }

    Handle open() {
        try {
            return jdbi.open();
        } catch (JdbiException e) {
            throw unavailable(e);
        }
    }

    static DashboardsException unavailable(Exception cause) {
        return new DashboardsException(
                DashboardsException.Reason.STORE_UNAVAILABLE, "The database cannot be reached.", cause);
    }

    /** One transaction, committed before this returns. */
    <T> T write(Function<Handle, T> work) {

        return read(handle -> handle.inTransaction(transaction -> {
            // A writer that waited for a lock must then see what the holder wrote, whatever the pool's default.
            transaction.execute("set transaction isolation level read committed");
            return work.apply(transaction);
        }));
    }
}
