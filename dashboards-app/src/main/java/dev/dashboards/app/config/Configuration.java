package dev.dashboards.app.config;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.domain.text.Locales;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.Part;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.source.TrinoSource;
import dev.dashboards.renderers.BuiltInRenderers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;

/** The library's builders as configuration files fill them. Reading a file connects to no database. */
public final class Configuration {

    private final DashboardsBuilder builder = Dashboards.builder().renderers(BuiltInRenderers.all());
    private final HttpOptions http = new HttpOptions();
    private final Map<String, String> blobs = new HashMap<>();
    private final Map<String, DatabaseAddress> sources = new LinkedHashMap<>();
    private final Map<String, String> environment;
    private final Closer closer;

    /** The closer gets the sources' pools. */
    public Configuration(Map<String, String> environment, Closer closer) {
        this.environment = environment;
        this.closer = closer;
        builder.blobs((tenant, name) -> Optional.ofNullable(blobs.get(name)));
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
        DataSource pool = closer.add(address.pool("source " + name, poolSize));
        builder.source(name, address.isTrino() ? TrinoSource.of(pool, poolSize) : PostgresSource.of(pool, poolSize));
        sources.put(name, address);
        return this;
    }

    /**
     * Reads a file.
     *
     * @throws StartupException with every fault in it, one to a line
     */
    public void read(Path file) {
        read(file.toString(), ConfigText.read(file), file.toAbsolutePath().resolveSibling("."));
    }

    /**
     * Reads YAML text.
     *
     * @param name what faults call it
     * @param folder against which its paths are resolved
     */
    public void read(String name, String yaml, Path folder) {
        var document = new Document(name, environment);
        Setting top = document.parse(yaml);
        Section root = top.section(
                "sources",
                "queries",
                "metrics",
                "dashboards",
                "pages",
                "apps",
                "homeFeatures",
                "messages",
                "defaultLocale",
                "blobs",
                "mapProviders",
                "basePath",
                "routePrefix",
                "allowedOrigins",
                "without",
                "limits",
                "history");
        new Declaring(this, root).declare(document);
        readMessages(root);
        readLimits(root.get("limits"));
        root.get("history")
                .section("keepVersions")
                .get("keepVersions")
                .integer(0)
                .ifPresent(builder::keepVersions);
        root.get("basePath").text().ifPresent(path -> top.attempt(() -> http.basePath(path)));
        root.get("routePrefix").text().ifPresent(path -> top.attempt(() -> http.routePrefix(path)));
        root.get("allowedOrigins").texts().forEach(origin -> top.attempt(() -> http.allowOrigin(origin)));
        root.get("without").items().forEach(part -> part.choice(Part.class).ifPresent(http::without));
        root.get("blobs")
                .entries()
                .forEach(
                        (blob, source) -> ImageSettings.blobUrl(source, folder).ifPresent(url -> blobs.put(blob, url)));
        root.get("mapProviders")
                .entries()
                .forEach((provider, layers) ->
                        ImageSettings.mapProvider(provider, layers).ifPresent(http::mapProvider));
        document.throwIfFaulty();
    }

    private void readMessages(Section root) {
        root.get("defaultLocale").parsed(Locales::parse, Locales.NOT_A_TAG).ifPresent(builder::defaultLocale);
        root.get("messages").entries().forEach((tag, texts) -> {
            Optional<Locale> locale = Locales.parse(tag);
            texts.require(locale.isPresent(), Locales.NOT_A_TAG);
            Map<String, String> messages = new HashMap<>();
            texts.entries()
                    .forEach((key, text) -> text.required().text().ifPresent(message -> messages.put(key, message)));
            locale.ifPresent(known -> builder.messages(known, messages));
        });
    }

    private void readLimits(Setting setting) {
        Section limits = setting.section(
                "requestsPerMinute",
                "registrationsPerMinute",
                "publicRequestsPerMinute",
                "widgetSeconds",
                "cacheMegabytes",
                "realtimeSeconds",
                "streamsPerTenant");
        limits.get("streamsPerTenant").integer(0).ifPresent(http::streamsPerTenant);
        limits.get("realtimeSeconds").integer(1).map(Duration::ofSeconds).ifPresent(builder::realtimeInterval);
        limits.get("requestsPerMinute").integer(0).ifPresent(http::requestsPerMinute);
        limits.get("registrationsPerMinute").integer(0).ifPresent(http::registrationsPerMinute);
        limits.get("publicRequestsPerMinute").integer(0).ifPresent(http::publicRequestsPerMinute);
        limits.get("widgetSeconds").integer(1).map(Duration::ofSeconds).ifPresent(builder::widgetTimeout);
        limits.get("cacheMegabytes").integer(0).ifPresent(megabytes -> builder.cacheBytes((long) megabytes << 20));
    }
}
