package dev.dashboards.app.cli;

import dev.dashboards.app.backup.Archive;
import dev.dashboards.app.backup.Restore;
import dev.dashboards.app.startup.Closer;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The archive is checked before the store is so much as created. */
@Command(name = "restore", description = "Fills an empty store from a backup.", sortOptions = false)
public final class RestoreCommand implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", description = "What 'backup' wrote, in this or an earlier release.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        try (var closer = new Closer()) {
            Archive archive = closer.add(Archive.open(file));
            new Restore(store.location().openForCommand(closer), System.err::println).from(archive);
        }
        System.out.println("Restored " + file + ".");
    }
}
