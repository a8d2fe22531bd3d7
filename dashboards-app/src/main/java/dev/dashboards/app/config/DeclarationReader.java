package dev.dashboards.app.config;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.application.config.Section;
import dev.dashboards.application.config.Setting;
import dev.dashboards.jdbi.source.SqlSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Declares the file's {@code sources}, each with a pool of its own. */
final class DeclarationReader {

    private static final int DEFAULT_POOL_SIZE = 8;

    private final Configuration configuration;

    private final Section root;

    DeclarationReader(Configuration configuration, Section root) {
        this.configuration = configuration;

        this.root = root;
    }

    void declare() {
        root.get("sources").entries().forEach(this::source);
    }

    private void source(String name, Setting setting) {
        Section keys = setting.section("url", "user", "password", "poolSize", "sessionSettings");
        Optional<String> url = keys.get("url").required().text();
        // The URL is never echoed: it may hold a password.
        keys.get("url").require(url.map(DatabaseAddress::isValidForSource).orElse(true), DatabaseAddress.NOT_A_URL);
        // A stand-in for a faulty URL keeps the source declared, so that one mistake is one fault.
        var address = new DatabaseAddress(
                url.filter(DatabaseAddress::isValidForSource).orElse("jdbc:postgresql:unused"),
                keys.get("user").text().orElse(null),
                keys.get("password").text().orElse(null));
        int poolSize = keys.get("poolSize").integer(1).orElse(DEFAULT_POOL_SIZE);
        Map<String, String> origins = new HashMap<>();
        keys.get("sessionSettings")
                .entries()
                .forEach((key, origin) -> origin.required().text().ifPresent(text -> origins.put(key, text)));
        SqlSource source = configuration.open(name, address, poolSize);
        setting.configFile()
                .faults()
                .attempt(
                        "",
                        () -> configuration
                                .builder()
                                .source(
                                        name,
                                        setting.attempt(() -> source.withSessionSettings(origins))
                                                .orElse(source)));
    }
}
