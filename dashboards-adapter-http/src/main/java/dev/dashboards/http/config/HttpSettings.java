package dev.dashboards.http.config;

import dev.dashboards.application.config.Section;
import dev.dashboards.application.config.Setting;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.MapProvider;
import dev.dashboards.http.Part;
import java.util.List;
import java.util.Optional;

/** Passes a configuration file's keys to {@link HttpOptions}. What is wrong with them is noted in the file's faults. */
@Beta
public final class HttpSettings {

    /** The keys that it reads at the top of the file. */
    public static final List<String> KEYS =
            List.of("mapProviders", "basePath", "routePrefix", "allowedOrigins", "without");

    /** The keys that it reads in the section {@code limits}. */
    public static final List<String> LIMIT_KEYS =
            List.of("requestsPerMinute", "registrationsPerMinute", "publicRequestsPerMinute", "streamsPerTenant");

    private static final int DEFAULT_MAX_ZOOM = 19;

    private HttpSettings() {}

    /** The sections must allow {@link #KEYS} and {@link #LIMIT_KEYS}. A key that is absent leaves its option alone. */
    public static void apply(Section root, Section limits, HttpOptions http) {
        Faults faults = root.get("basePath").configFile().faults();
        root.get("basePath").text().ifPresent(path -> faults.attempt("", () -> http.basePath(path)));
        root.get("routePrefix").text().ifPresent(path -> faults.attempt("", () -> http.routePrefix(path)));
        root.get("allowedOrigins").texts().forEach(origin -> faults.attempt("", () -> http.allowOrigin(origin)));
        root.get("without").items().forEach(part -> part.choice(Part.class).ifPresent(http::without));
        root.get("mapProviders")
                .entries()
                .forEach((provider, layers) -> mapProvider(provider, layers).ifPresent(http::mapProvider));
        limits.get("streamsPerTenant").integer(0).ifPresent(http::streamsPerTenant);
        limits.get("requestsPerMinute").integer(0).ifPresent(http::requestsPerMinute);
        limits.get("registrationsPerMinute").integer(0).ifPresent(http::registrationsPerMinute);
        limits.get("publicRequestsPerMinute").integer(0).ifPresent(http::publicRequestsPerMinute);
    }

    private static Optional<MapProvider> mapProvider(String name, Setting setting) {
        List<Setting> given = setting.section("layers").get("layers").items();
        List<MapProvider.Layer> layers =
                given.stream().flatMap(layer -> layer(layer).stream()).toList();
        return layers.size() < given.size() ? Optional.empty() : setting.attempt(() -> new MapProvider(name, layers));
    }

    private static Optional<MapProvider.Layer> layer(Setting setting) {
        Section keys = setting.section("kind", "name", "urlTemplate", "attribution", "maxZoom");
        var kind = keys.get("kind").choice(MapProvider.LayerKind.class).orElse(MapProvider.LayerKind.PLAN);
        return setting.attempt(() -> new MapProvider.Layer(
                kind,
                keys.get("name").text().orElse(WireNames.of(kind)),
                keys.get("urlTemplate").required().text().orElse(""),
                keys.get("attribution").text().orElse(null),
                keys.get("maxZoom").integer(0).orElse(DEFAULT_MAX_ZOOM)));
    }
}
