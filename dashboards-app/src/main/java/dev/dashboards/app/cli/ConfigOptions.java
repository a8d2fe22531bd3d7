package dev.dashboards.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a command reads its declarations from. */
final class ConfigOptions {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "The YAML file that declares sources, queries and dashboards.")
    @Nullable
    Path file;

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of jars that add kinds of widget.")
    @Nullable
    Path plugins;
}
