package dev.dashboards.jdbi.store;

import dev.dashboards.domain.api.Beta;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * Runs Flyway in one transaction on one connection, and leaves that as it was. By itself, Flyway sets a session's search path and
 * role in one transaction and relies on them in later ones. Behind a pooler those run elsewhere, and the settings reach other
 * applications.
 */
@Beta
public final class MigrationTransaction {
    private static final List<String> SET_BY_FLYWAY = List.of("role", "search_path");

    private MigrationTransaction() {}

    /**
     * Waits for other such transactions on the database, does the work, and commits unless that throws.
     *
     * @param work gets the data source to give to Flyway
     * @throws FlywayException also if the database has no store yet and is not in UTF-8
     */
    public static <T> T run(DataSource dataSource, Function<DataSource, T> work) {
        try (Handle outer = Jdbi.create(new AutoCommitConnections(dataSource)).open()) {
            return outer.inTransaction(handle -> {
                // Whoever waited for the lock must see what its holder wrote.
                handle.execute("set transaction isolation level read committed");
                handle.execute("select pg_advisory_xact_lock(hashtext('dashboards.migration'))");
                requireUtf8IfNew(handle);
                Map<String, String> before = new LinkedHashMap<>();
                SET_BY_FLYWAY.forEach(name -> before.put(name, valueOf(name, handle)));
                T result;
                try (var nested = new NestedTransactions(handle.getConnection())) {
                    result = work.apply(nested.dataSource());
                }
                before.forEach((name, value) -> restore(name, value, handle));
                return result;
            });
        } catch (SQLException | JdbiException e) {
            throw new FlywayException("The store cannot be migrated: " + e.getMessage(), e);
        }
    }

    private static void requireUtf8IfNew(Handle handle) {
        String encoding = valueOf("server_encoding", handle);
        if (!encoding.equals("UTF8")
                && handle.select("select to_regclass('dashboards.schema_history') is null")
                        .mapTo(boolean.class)
                        .one()) {
            throw new FlywayException(
                    "The database's encoding is " + encoding
                            + ", which cannot hold every text. Keep the store in a database that was created with ENCODING 'UTF8'.");
        }
    }

    /** A value that was the default becomes the default again, and so follows a later change of that. */
    private static void restore(String name, String value, Handle handle) {
        handle.execute("reset " + name);
        if (!valueOf(name, handle).equals(value)) {
            handle.execute("select set_config(?, ?, false)", name, value);
        }
    }

    private static String valueOf(String name, Handle handle) {
        return handle.select("select current_setting(?)", name)
                .mapTo(String.class)
                .one();
    }
}
