package dev.dashboards.app.server;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code dashboards serve} was told.
 *
 * @param port 0 for any free one
 */
public record ServerOptions(
        String host,
        int port,
        @Nullable Path configFile,
        @Nullable Path pluginDir,
        Path dataDir,
        boolean demo,
        Map<String, String> environment) {}
