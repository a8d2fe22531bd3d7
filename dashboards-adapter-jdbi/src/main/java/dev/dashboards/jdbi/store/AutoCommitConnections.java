package dev.dashboards.jdbi.store;

import dev.dashboards.jdbi.internal.postgres.UnnamedStatements;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import javax.sql.DataSource;
import org.jdbi.v3.core.ConnectionFactory;
import org.postgresql.PGConnection;

/**
 * Lends the host's connections with auto-commit on, and hands them back as they were. Jdbi takes a connection without
 * it to be in someone else's transaction and would never commit, and many pools are set up that way. Behind a pooler, it also turns named statements off.
 */
final class AutoCommitConnections implements ConnectionFactory {

    private final DataSource dataSource;
    private final Set<Connection> switched =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    private final Map<Connection, UnnamedStatements> unnamed = Collections.synchronizedMap(new IdentityHashMap<>());

    /** By the driver's own connection, so that each is asked once. */
    private final Map<PGConnection, Boolean> pooled = Collections.synchronizedMap(new WeakHashMap<>());

    AutoCommitConnections(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    @Override
    public Connection openConnection() throws SQLException {
        Connection connection = dataSource.getConnection();
        try {
            if (!connection.getAutoCommit()) {
                connection.setAutoCommit(true);
                switched.add(connection);
            }
            if (isPooled(connection)) {
                unnamed.put(connection, UnnamedStatements.on(connection));
            }
            return connection;
        } catch (SQLException e) {
            closeConnection(connection);
            throw e;
        }
    }

    private boolean isPooled(Connection connection) throws SQLException {
        if (!connection.isWrapperFor(PGConnection.class)) {
            return true;
        }
        var postgres = connection.unwrap(PGConnection.class);
        Boolean known = pooled.get(postgres);
        if (known == null) {
            known = Poolers.isPooled(connection);
            pooled.put(postgres, known);
        }
        return known;
    }

    @Override
    public void closeConnection(Connection connection) throws SQLException {
        UnnamedStatements statements = unnamed.remove(connection);
        try (connection;
                statements) {
            if (switched.remove(connection) && !connection.isClosed()) {
                connection.setAutoCommit(false);
            }
        }
    }
}
