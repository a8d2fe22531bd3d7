package dev.dashboards.jdbi.store;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.jdbc.AutoSave;

/** Lends a connection that is in a transaction to code that begins and ends its own, which become savepoints. */
final class NestedTransactions implements AutoCloseable {
    private final Connection connection;
    private final @Nullable PGConnection postgres;
    private final AutoSave hostsAutoSave;
    private Savepoint start;

    NestedTransactions(Connection connection) throws SQLException {
        this.connection = connection;
        this.start = connection.setSavepoint();
        this.postgres = connection.isWrapperFor(PGConnection.class) ? connection.unwrap(PGConnection.class) : null;
        this.hostsAutoSave = postgres == null ? AutoSave.NEVER : postgres.getAutosave();
        if (postgres != null) {
            // As with auto-commit, a statement that is allowed to fail must not spoil the next.
            postgres.setAutosave(AutoSave.ALWAYS);
        }
    }

    /** Every connection from it is the one that was lent. */
    DataSource dataSource() {
        return proxy(DataSource.class, (self, method, arguments) -> switch (method.getName()) {
            case "getConnection" -> proxy(Connection.class, new Borrower());
            case "toString" -> "one transaction";
            case "hashCode" -> System.identityHashCode(self);
            case "equals" -> self == arguments[0];
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    @Override
    public void close() {
        if (postgres != null) {
            postgres.setAutosave(hostsAutoSave);
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(
                Proxy.newProxyInstance(NestedTransactions.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private final class Borrower implements InvocationHandler {
        private boolean autoCommit = true;

        @Override
        public @Nullable Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
            switch (method.getName()) {
                case "getAutoCommit" -> {
                    return autoCommit;
                }
                case "setAutoCommit" -> {
                    if (autoCommit != (boolean) arguments[0]) {
                        autoCommit = !autoCommit;
                        start = connection.setSavepoint();
                    }
                }
                case "commit" -> start = connection.setSavepoint();
                case "rollback" ->
                    connection.rollback(method.getParameterCount() == 0 ? start : (Savepoint) arguments[0]);
                case "close" -> {}
                default -> {
                    try {
                        return method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw requireNonNullElse(e.getCause(), e);
                    }
                }
            }
            return null;
        }
    }
}
