package dev.dashboards.application.config;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.text.Locales;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Passes a configuration file's declarations and settings to a {@link DashboardsBuilder}. What is wrong with them, such as
 * a reference to something undeclared, is noted in the file's faults. So give the builder its sources and renderers first.
 */
@Beta
public final class BuilderSettings {

    /** The keys that it reads at the top of the file. */
    public static final List<String> KEYS = List.of(
            "queries",
            "metrics",
            "dashboards",
            "pages",
            "apps",
            "homeFeatures",
            "messages",
            "defaultLocale",
            "blobs",
            "history");

    /** The keys that it reads in the section {@code limits}. */
    public static final List<String> LIMIT_KEYS = List.of("widgetSeconds", "cacheMegabytes", "realtimeSeconds");

    /** The files beside the configuration file. */
    @FunctionalInterface
    public interface Neighbours {
        /** Opens a file by the path that the configuration gives. */
        InputStream open(String path) throws IOException;
    }

    private final DashboardsBuilder builder;
    private final Section root;
    private final Set<String> unbuilt = new HashSet<>();

    private BuilderSettings(DashboardsBuilder builder, Section root) {
        this.builder = builder;
        this.root = root;
    }

    /** The sections must allow {@link #KEYS} and {@link #LIMIT_KEYS}. It leaves {@code blobs} to {@link #blobs}. */
    public static void apply(Section root, Section limits, DashboardsBuilder builder) {
        var reader = new BuilderSettings(builder, root);
        reader.declare(root.get("queries").configFile());
        reader.readMessages();
        root.get("history")
                .section("keepVersions")
                .get("keepVersions")
                .integer(0)
                .ifPresent(builder::keepVersions);
        limits.get("realtimeSeconds").integer(1).map(Duration::ofSeconds).ifPresent(builder::realtimeInterval);
        limits.get("widgetSeconds").integer(1).map(Duration::ofSeconds).ifPresent(builder::widgetTimeout);
        limits.get("cacheMegabytes")
                .integer(0)
                .map(megabytes -> (long) megabytes << 20)
                .ifPresent(builder::cacheBytes);
    }

    /** The URL of each of the {@code blobs} by its name, for {@link DashboardsBuilder#blobs}. A file becomes a data URL. */
    public static Map<String, String> blobs(Section root, Neighbours files) {
        Map<String, String> urls = new HashMap<>();
        root.get("blobs")
                .entries()
                .forEach((name, source) -> BlobSettings.blobUrl(source, files).ifPresent(url -> urls.put(name, url)));
        return urls;
    }

    private void declare(ConfigFile configFile) {
        declareEach("queries", QuerySettings::query, builder::query);
        declareEach("metrics", QuerySettings::metric, builder::metric);
        declareEach("dashboards", DefinitionSettings::definition, builder::definition);
        declareEach("pages", PageSettings::page, builder::page);
        declareEach("apps", AppSettings::app, builder::app);
        root.get("homeFeatures")
                .items()
                .forEach(setting -> AppSettings.homeFeature(setting)
                        .ifPresent(feature -> configFile.faults().attempt("", () -> builder.homeFeature(feature))));
        // A reference to a declaration that failed to build is not reported as a second fault.
        builder.declarationFaults().stream()
                .filter(fault -> unbuilt.stream()
                        .noneMatch(name -> fault.message().startsWith("'" + name + "' is not a declared")))
                .forEach(fault -> configFile.faults().add(fault.member(), fault.message()));
    }

    private <T> void declareEach(
            String section, BiFunction<String, Setting, Optional<T>> read, Function<T, ?> declare) {
        root.get(section)
                .entries()
                .forEach((name, setting) -> read.apply(name, setting)
                        .ifPresentOrElse(
                                built -> setting.configFile().faults().attempt("", () -> declare.apply(built)),
                                () -> unbuilt.add(name)));
    }

    private void readMessages() {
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
}
