package dev.dashboards.jdbi.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.jdbi.internal.postgres.UnnamedStatements;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.PGConnection;

/** Tells a connection to PostgreSQL itself from one through a pooler, such as PgBouncer. */
@Beta
public final class Poolers {
    private Poolers() {}

    /**
     * Whether two transactions of a connection may run in different sessions. A pooler hands out process ids of its own, for
     * cancelling, so a process id that is not the session's gives it away. That holds in any of its modes, and takes one round trip.
     */
    public static boolean isPooled(Connection connection) throws SQLException {
        if (!connection.isWrapperFor(PGConnection.class)) {
            return true;
        }
        UnnamedStatements unnamed = UnnamedStatements.on(connection);
        try (unnamed;
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select pg_backend_pid()")) {
            return !row.next()
                    || row.getInt(1) != connection.unwrap(PGConnection.class).getBackendPID();
        }
    }
}
