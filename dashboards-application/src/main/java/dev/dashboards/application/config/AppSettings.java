package dev.dashboards.application.config;

import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.text.Locales;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads {@code apps} and {@code homeFeatures}. A result is empty if it cannot be built. */
final class AppSettings {

    private AppSettings() {}

    static Optional<App> app(String name, Setting setting) {
        Section keys = setting.section("baseUrl", "trusted");
        return setting.attempt(() -> new App(
                name,
                keys.get("baseUrl").text().orElse(null),
                keys.get("trusted").flag().orElse(false)));
    }

    /** The title is one text, or a map from languages to texts. */
    static Optional<HomeFeature> homeFeature(Setting setting) {
        Section keys = setting.section("app", "url", "title", "id");
        String app = keys.get("app").required().text().orElse("");
        String url = keys.get("url").required().text().orElse("");
        Setting title = keys.get("title");
        Map<String, String> titles = new LinkedHashMap<>();
        if (title.isMap()) {
            title.entries().forEach((tag, text) -> {
                text.require(Locales.parse(tag).isPresent(), Locales.NOT_A_TAG);
                titles.put(tag, text.text().orElse(""));
            });
        } else {
            title.text().ifPresent(text -> titles.put("en", text));
        }
        Optional<String> id = keys.get("id").text();
        return setting.attempt(
                () -> id.isPresent() ? new HomeFeature(id.get(), app, url, titles) : HomeFeature.of(app, url, titles));
    }
}
