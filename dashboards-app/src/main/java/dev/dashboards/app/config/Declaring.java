package dev.dashboards.app.config;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.application.DashboardsBuilder;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Hands the file's sources, queries, metrics and dashboards to the builder, and notes where they do not fit together. */
final class Declaring {

    private static final int DEFAULT_POOL_SIZE = 8;

    private final Configuration configuration;
    private final DashboardsBuilder builder;
    private final Section root;

    Declaring(Configuration configuration, Section root) {
        this.configuration = configuration;
        this.builder = configuration.builder();
        this.root = root;
    }

    void declare(Document document) {
        root.get("sources").entries().forEach(this::source);

        Set<String> faultyQueries = new HashSet<>();
        root.get("queries")
                .entries()
                .forEach((name, setting) -> QuerySettings.query(name, setting)
                        .ifPresentOrElse(
                                query -> document.faults().attempt("", () -> builder.query(query)),
                                () -> faultyQueries.add(name)));
        // A metric on a query that could not be built would be blamed for the query's fault.
        root.get("metrics")
                .entries()
                .forEach((name, setting) -> QuerySettings.metric(name, setting)
                        .filter(metric -> !faultyQueries.contains(metric.query()))
                        .ifPresent(metric -> document.faults().attempt("", () -> builder.metric(metric))));
        root.get("dashboards")
                .entries()
                .forEach((name, setting) -> DefinitionSettings.definition(name, setting)
                        .ifPresent(definition -> document.faults().attempt("", () -> builder.definition(definition))));
        builder.declarationFaults().forEach(fault -> document.faults().add(fault.member(), fault.message()));
    }

    private void source(String name, Setting setting) {
        Section keys = setting.section("url", "user", "password", "poolSize");
        Optional<String> url = keys.get("url").required().text();
        // The URL is never echoed: it may hold a password.
        keys.get("url").require(url.map(DatabaseAddress::isValid).orElse(true), DatabaseAddress.NOT_A_URL);
        var address = new DatabaseAddress(
                url.orElse(""),
                keys.get("user").text().orElse(null),
                keys.get("password").text().orElse(null));
        int poolSize = keys.get("poolSize").integer(1).orElse(DEFAULT_POOL_SIZE);
        setting.document().faults().attempt("", () -> configuration.source(name, address, poolSize));
    }
}
