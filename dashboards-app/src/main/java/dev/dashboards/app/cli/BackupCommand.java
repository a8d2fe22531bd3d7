package dev.dashboards.app.cli;

import dev.dashboards.app.backup.Backup;
import dev.dashboards.app.startup.Closer;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Progress goes to standard error. */
@Command(
        name = "backup",
        description = "Writes all that is stored to one archive, also while servers run.",
        sortOptions = false)
public final class BackupCommand implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", description = "Must not exist yet.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        try (var closer = new Closer()) {
            new Backup(store.location().openExisting(closer), System.err::println).writeTo(file);
        }
        System.out.println("Wrote " + file + ".");
    }
}
