package dev.dashboards.jdbi.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import javax.sql.DataSource;
import org.jdbi.v3.core.ConnectionFactory;

/**
 * Lends the host's connections with auto-commit on, and hands them back as they were. Jdbi takes a connection without
 * it to be in someone else's transaction and would never commit, and many pools are set up that way.
 */
final class AutoCommitConnections implements ConnectionFactory {

    private final DataSource dataSource;
    private final Set<Connection> switched =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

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
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public void closeConnection(Connection connection) throws SQLException {
        try (connection) {
            if (switched.remove(connection) && !connection.isClosed()) {
                connection.setAutoCommit(false);
            }
        }
    }
}
