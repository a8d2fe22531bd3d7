package dev.dashboards.app.cli;

import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.database.StoreLocation;
import dev.dashboards.app.startup.Closer;
import java.nio.file.Path;
import java.util.function.Function;
import javax.sql.DataSource;
import picocli.CommandLine.Option;

/** How every subcommand finds the store. */
final class StoreOptions {

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where the embedded database lives, unless DASHBOARDS_DATABASE_URL names another."
                    + " Default: ${DEFAULT-VALUE}")
    Path dataDir = Path.of(".dashboards");

    /** Opens the server's credentials for the length of one action. */
    String withCredentials(Function<Credentials, String> action) {
        try (var closer = new Closer()) {
            DatabaseAddress address = new StoreLocation(System.getenv(), dataDir).openForCommand(closer);
            DataSource pool = closer.add(address.pool("store", 2));
            return action.apply(Migrations.run(address, () -> Credentials.migrate(pool)));
        }
    }
}
