package dev.dashboards.app.server;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.demo.Demo;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.startup.Closer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code dashboards serve} was told.
 *
 * @param port 0 for any free one
 * @param tenant to print a sign-in link for, or null for the usual ones
 * @param proposal the declarations in place of a file's, or null
 */
public record ServerOptions(
        String host,
        int port,
        @Nullable Path configFile,
        @Nullable Path pluginDir,
        Path dataDir,
        boolean demo,
        @Nullable String tenant,
        Map<String, String> environment,
        @Nullable Proposal proposal) {
    /** Without a proposal. */
    public ServerOptions(
            String host,
            int port,
            @Nullable Path configFile,
            @Nullable Path pluginDir,
            Path dataDir,
            boolean demo,
            @Nullable String tenant,
            Map<String, String> environment) {
        this(host, port, configFile, pluginDir, dataDir, demo, tenant, environment, null);
    }

    Configuration loadConfiguration(Closer closer) {
        if (proposal == null) {
            return Configuration.load(configFile, pluginDir, environment, closer);
        }
        var configuration = Configuration.load(null, pluginDir, proposal.secrets(), closer);
        configuration.read("the proposed configuration", proposal.yaml(), Path.of(""));
        return configuration;
    }

    List<String> tenants() {
        if (tenant == null && proposal != null) {
            return List.of(proposal.tenant().orElse(Administrators.DEFAULT_TENANT));
        }
        return tenant == null && demo
                ? Demo.TENANTS
                : List.of(requireNonNullElse(tenant, Administrators.DEFAULT_TENANT));
    }
}
