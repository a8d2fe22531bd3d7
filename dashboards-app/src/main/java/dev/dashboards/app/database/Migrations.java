package dev.dashboards.app.database;

import dev.dashboards.app.startup.StartupException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.JdbiException;

/** Brings the store up to date, and turns a failure into one line. */
public final class Migrations {
    private Migrations() {}

    /** On a connection of its own, which has no time limit. */
    public static void run(DatabaseAddress address) {
        try (var pool = address.pool("migrations", 1)) {
            run(address, () -> {
                Arrays.stream(Schema.values()).forEach(schema -> schema.migrate(pool, "The database at " + address));

                return true;
            });
        }
    }

    public static <T> T run(DatabaseAddress address, Supplier<T> migration) {
        try {
            return migration.get();
        } catch (FlywayException | JdbiException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new StartupException("Cannot set up the database at " + address, cause);
        }
    }
}
