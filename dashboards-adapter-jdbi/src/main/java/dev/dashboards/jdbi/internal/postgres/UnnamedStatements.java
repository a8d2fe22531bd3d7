package dev.dashboards.jdbi.internal.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Keeps the driver from preparing statements by name on a borrowed connection, its own {@code commit} and {@code rollback}
 * included. Behind a pooler, such a statement would stay on one server connection and be missing from the next.
 */
public final class UnnamedStatements implements AutoCloseable {
    private final @Nullable PGConnection postgres;
    private final int threshold;

    private UnnamedStatements(@Nullable PGConnection postgres, int threshold) {
        this.postgres = postgres;
        this.threshold = threshold;
    }

    public static UnnamedStatements on(Connection connection) throws SQLException {
        if (!connection.isWrapperFor(PGConnection.class)) {
            return new UnnamedStatements(null, 0);
        }
        var postgres = connection.unwrap(PGConnection.class);
        int threshold = postgres.getPrepareThreshold();
        postgres.setPrepareThreshold(0);
        return new UnnamedStatements(postgres, threshold);
    }

    /** Puts the host's setting back. */
    @Override
    public void close() {
        if (postgres != null) {
            postgres.setPrepareThreshold(threshold);
        }
    }
}
