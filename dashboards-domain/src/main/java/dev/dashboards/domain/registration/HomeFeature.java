package dev.dashboards.domain.registration;

import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.text.Addresses;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A link to an app that the host offers as a shortcut, until the app registers a widget that overrides it.
 *
 * @param id its kind as a widget
 * @param titles by language tag
 */
public record HomeFeature(String id, String app, String url, Map<String, String> titles) {

    /**
     * Copies the titles in their order.
     *
     * @throws InvalidInputException if a text is blank or too long, there is no title, or the URL is neither http,
     *     https nor a path
     */
    public HomeFeature {
        titles = Collections.unmodifiableMap(new LinkedHashMap<>(titles));
        var faults = new Faults();
        faults.requireText("id", id, WidgetSpec.MAX_KIND_LENGTH);
        faults.requireText("app", app, WidgetSpec.MAX_KIND_LENGTH);
        faults.require(Addresses.isWebOrPath(url), "url", Addresses.NOT_A_URL);
        faults.require(!titles.isEmpty(), "title", "is required");
        titles.values().forEach(title -> faults.requireText("title", title, WidgetSpec.MAX_TITLE_LENGTH));
        faults.throwIfAny();
    }

    /**
     * With an id made of the app and the URL: {@code foobar} and {@code /target/url} give {@code foobar-target-url}.
     */
    public static HomeFeature of(String app, String url, Map<String, String> titles) {
        return new HomeFeature(app + (url.startsWith("/") ? "" : "-") + url.replace('/', '-'), app, url, titles);
    }
}
