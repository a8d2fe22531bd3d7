package dev.dashboards.app.database;

import dev.dashboards.app.startup.StartupException;
import java.util.function.Supplier;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.JdbiException;

/** Turns a failed migration into one line. */
public final class Migrations {

    private Migrations() {}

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
