package dev.dashboards.app.config;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.application.DashboardsBuilder;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Passes the file's declarations to the builder, and records those that refer to something undeclared. */
final class DeclarationReader {

    private static final int DEFAULT_POOL_SIZE = 8;

    private final Configuration configuration;
    private final DashboardsBuilder builder;
    private final Section root;
    private final Set<String> unbuilt = new HashSet<>();

    DeclarationReader(Configuration configuration, Section root) {
        this.configuration = configuration;
        this.builder = configuration.builder();
        this.root = root;
    }

    void declare(ConfigFile configFile) {
        root.get("sources").entries().forEach(this::source);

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

    private void source(String name, Setting setting) {
        Section keys = setting.section("url", "user", "password", "poolSize");
        Optional<String> url = keys.get("url").required().text();
        // The URL is never echoed: it may hold a password.
        keys.get("url").require(url.map(DatabaseAddress::isValidForSource).orElse(true), DatabaseAddress.NOT_A_URL);
        // A stand-in for a faulty URL keeps the source declared, so that one mistake is one fault.
        var address = new DatabaseAddress(
                url.filter(DatabaseAddress::isValidForSource).orElse("jdbc:postgresql:unused"),
                keys.get("user").text().orElse(null),
                keys.get("password").text().orElse(null));
        int poolSize = keys.get("poolSize").integer(1).orElse(DEFAULT_POOL_SIZE);
        setting.configFile().faults().attempt("", () -> configuration.source(name, address, poolSize));
    }
}
