package dev.dashboards.app.cli;

import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.database.StoreLocation;
import dev.dashboards.app.startup.Closer;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How every subcommand finds the store. */
final class StoreOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            description =
                    "Where the embedded database lives, unless DASHBOARDS_DATABASE_URL names another. Default: ${DEFAULT-VALUE}")
    Path dataDir = Path.of(".dashboards");

    StoreLocation location() {
        return new StoreLocation(System.getenv(), dataDir);
    }

    /** Opens the server's credentials for the length of one action. */
    <T> T withCredentials(Function<Credentials, T> action) {
        try (var closer = new Closer()) {
            DatabaseAddress address = location().openForCommand(closer);
            Migrations.run(address);
            return action.apply(new Credentials(closer.add(address.pool("store", 1))));
        }
    }
}
