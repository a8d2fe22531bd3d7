package dev.dashboards.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.startup.Closer;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists every fault of a configuration. It does not touch the store. */
@Command(
        name = "check",
        description =
                "Tries a configuration on its databases: each query, column type, metric and widget. Default: dashboards.yaml",
        sortOptions = false)
public final class CheckCommand implements Runnable {
    @Mixin
    ConfigOptions config = new ConfigOptions();

    @Override
    public void run() {
        Path file = requireNonNullElse(config.file, Path.of("dashboards.yaml"));
        try (var closer = new Closer()) {
            var configuration = Configuration.load(file, config.plugins, System.getenv(), closer);
            try {
                configuration.checkOnSources();
            } finally {
                configuration.warnings().forEach(warning -> System.err.println(Console.line(warning)));
            }
        }
        System.out.println(
                file + " has no fault: its queries, columns, metrics and widgets all work on their databases.");
    }
}
