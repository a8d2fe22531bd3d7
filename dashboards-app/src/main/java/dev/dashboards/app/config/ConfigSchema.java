package dev.dashboards.app.config;

import dev.dashboards.app.startup.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The JSON Schema of the configuration file, with which editors complete and check it. */
public final class ConfigSchema {
    public static final String FILE_NAME = "dashboards.schema.json";

    private ConfigSchema() {}

    /** Returns the schema. */
    public static String text() {
        return Build.resource("config/" + FILE_NAME);
    }

    /** A file of that name that is there already stays as it is. */
    public static void writeBeside(Path configuration) throws IOException {
        Path file = configuration.resolveSibling(FILE_NAME);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.writeString(file, text(), StandardOpenOption.CREATE_NEW);
        }
    }
}
