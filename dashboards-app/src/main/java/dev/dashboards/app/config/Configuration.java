package dev.dashboards.app.config;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.app.auth.AuthSettings;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.config.BuilderSettings;
import dev.dashboards.application.config.ConfigException;
import dev.dashboards.application.config.ConfigFile;
import dev.dashboards.application.config.Section;
import dev.dashboards.application.config.Setting;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.config.HttpSettings;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.source.SqlSource;
import dev.dashboards.jdbi.store.StorageQuota;
import dev.dashboards.renderers.BuiltInRenderers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The library's builders as configuration files fill them. Reading a file connects to no database. */
public final class Configuration {

    private static final List<String> OWN_KEYS =
            List.of("sources", "limits", "auth", "publicUrl", "trustedProxies", "accessLog");

    private final DashboardsBuilder builder = Dashboards.builder().renderers(BuiltInRenderers.all());
    private final HttpOptions http = new HttpOptions();
    private final Map<String, String> blobs = new HashMap<>();
    private final Map<String, DatabaseAddress> sources = new LinkedHashMap<>();
    private final Map<String, String> environment;
    private final Closer closer;
    private final List<HikariDataSource> pools = new ArrayList<>();
    private StorageQuota quota = StorageQuota.defaults();
    private Consumer<DuckDbCopies.Builder> copyLimits = copies -> {};
    private List<Fault> warningsOnSources = List.of();
    private ConfigFile configFile;
    private AuthSettings auth;
    private ProxySettings proxySettings;

    /** The closer gets the sources' pools. */
    public Configuration(Map<String, String> environment, Closer closer) {
        this.environment = environment;
        this.closer = closer;
        builder.blobs((tenant, name) -> Optional.ofNullable(blobs.get(name)));
        configFile = new ConfigFile("", environment::get);
        Section nothing = rootOf(configFile.parse(""));
        auth = AuthSettingsReader.read(nothing.get("auth"));
        proxySettings = ProxySettings.read(nothing, http);
    }

    /** With the plugins in a folder and the declarations in a file, if there are any. */
    public static Configuration load(
            @Nullable Path file, @Nullable Path plugins, Map<String, String> environment, Closer closer) {
        var configuration = new Configuration(environment, closer);
        if (plugins != null) {
            Plugins.load(plugins, configuration.builder, closer);
        }
        if (file != null) {
            configuration.read(file);
        }
        return configuration;
    }

    /** The way to write a text in a file so that nothing in it is taken for a variable. */
    public static String literal(String text) {
        return ConfigFile.literal(text);
    }

    public AuthSettings auth() {
        return auth;
    }

    public ProxySettings proxySettings() {
        return proxySettings;
    }

    public StorageQuota quota() {
        return quota;
    }

    /** What keeps the queries' copies in a folder. */
    public DuckDbCopies copiesIn(Path folder) {
        DuckDbCopies.Builder copies = DuckDbCopies.builder(folder);
        copyLimits.accept(copies);
        // A new password is no reason to copy again.
        sources.forEach((name, address) -> copies.sourceIdentity(
                name, address.url().replaceAll("(?i)password=[^&;]*", "") + " " + address.user()));
        return copies.build();
    }

    public List<HikariDataSource> pools() {
        return pools;
    }

    /**
     * Tries the file that was read last on its databases.
     *
     * @throws StartupException with every fault, one to a line
     */
    public void checkOnSources() {
        Set<String> unreachable = new HashSet<>();
        sources.forEach((name, address) -> address.whyUnreachable().ifPresent(why -> {
            unreachable.add(name);
            configFile.faults().add("sources." + name + ".url", why);
        }));
        warningsOnSources = builder.warningsOnSources(name -> !unreachable.contains(name));
        reportingFaults(() -> builder.faultsOnSources(name -> !unreachable.contains(name))
                .forEach(fault -> configFile.faults().add(fault.member(), fault.message())));
    }

    /**
     * One line for each thing in the file that was read last which is ignored, or which {@link #checkOnSources} found
     * suspect, unless it was reported as a fault.
     */
    public List<String> warnings() {
        return configFile.linesFor(Stream.concat(builder.declarationWarnings().stream(), warningsOnSources.stream())
                .filter(warning -> !configFile.faults().toList().contains(warning))
                .toList());
    }

    public DashboardsBuilder builder() {
        return builder;
    }

    public HttpOptions http() {
        return http;
    }

    public Map<String, DatabaseAddress> sources() {
        return sources;
    }

    public Configuration source(String name, DatabaseAddress address, int poolSize) {
        builder.source(name, open(name, address, poolSize));
        return this;
    }

    /** A source with a pool of its own, which is not declared yet. */
    SqlSource open(String name, DatabaseAddress address, int poolSize) {
        HikariDataSource pool = closer.add(address.pool("source " + name, poolSize));
        pools.add(pool);
        sources.put(name, address);
        return SqlSource.of(pool, address.dialect(), poolSize);
    }

    /**
     * Reads a file.
     *
     * @throws StartupException with every fault in it, one to a line
     */
    public void read(Path file) {
        byte[] content;
        try {
            content = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new StartupException(file + ": cannot be read", e);
        }
        configFile = new ConfigFile(file.toString(), environment::get);
        reportingFaults(() -> {
            Section root =
                    declare(configFile.parse(content), file.toAbsolutePath().resolveSibling("."));
            auth = AuthSettingsReader.read(root.get("auth"));
            proxySettings = ProxySettings.read(root, http);
        });
    }

    /**
     * Reads further declarations, which leave the server's own settings alone.
     *
     * @param name what faults call it
     * @param folder against which its paths are resolved
     */
    public void read(String name, String yaml, Path folder) {
        configFile = new ConfigFile(name, environment::get);
        reportingFaults(() -> declare(configFile.parse(yaml), folder));
    }

    private Section declare(Setting top, Path folder) {
        Section root = rootOf(top);
        Section limits = root.get("limits")
                .section(List.of(HttpSettings.LIMIT_KEYS, BuilderSettings.LIMIT_KEYS, LimitSettings.KEYS));
        new DeclarationReader(this, root).declare();
        BuilderSettings.apply(root, limits, builder);
        blobs.putAll(BuilderSettings.blobs(root, path -> Files.newInputStream(folder.resolve(path))));
        HttpSettings.apply(root, limits, http);
        var storage = new LimitSettings(limits);
        quota = storage.override(quota);
        copyLimits = copyLimits.andThen(storage.forCopies());
        return root;
    }

    private static Section rootOf(Setting top) {
        return top.section(List.of(BuilderSettings.KEYS, HttpSettings.KEYS, OWN_KEYS));
    }

    private void reportingFaults(Runnable step) {
        try {
            step.run();
            configFile.throwIfFaulty();
        } catch (ConfigException e) {
            throw new StartupException(String.valueOf(e.getMessage()));
        }
    }
}
