package dev.dashboards.app.server;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.demo.Demo;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code dashboards serve} was told.
 *
 * @param port 0 for any free one
 * @param tenant to print a sign-in link for, or null for the usual ones
 */
public record ServerOptions(
        String host,
        int port,
        @Nullable Path configFile,
        @Nullable Path pluginDir,
        Path dataDir,
        boolean demo,
        @Nullable String tenant,
        Map<String, String> environment) {
    List<String> tenants() {
        return tenant == null && demo
                ? Demo.TENANTS
                : List.of(requireNonNullElse(tenant, Administrators.DEFAULT_TENANT));
    }
}
