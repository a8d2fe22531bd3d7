package dev.dashboards.application.internal.registration;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.grid.Size;
import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.text.Locales;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A kind of widget that comes from an app: a registration, or a home feature as a shortcut.
 *
 * @param document in the form of a registration
 */
public record AppWidget(String kind, App app, JsonNode document) {

    private static final Set<String> NAVIGATIONS = Set.of("dapiNavigate", "innerSupply", "outerSupply");

    static AppWidget of(Registration registration, App app) {
        return new AppWidget(registration.id().kind(), app, Trees.parse(registration.json(), "registration"));
    }

    static AppWidget of(HomeFeature feature, App app) {
        ObjectNode document = Trees.object();
        ObjectNode widget = document.putObject("widget").put("type", "shortcut");
        feature.titles().forEach(widget.putObject("title")::put);
        widget.putObject("target").put("url", feature.url());
        return new AppWidget(feature.id(), app, document);
    }

    public String type() {
        return widget().path("type").asText();
    }

    public String title(Locale locale) {
        return requireNonNull(text("/title", locale));
    }

    public @Nullable String subtitle(Locale locale) {
        return text("/subtitle", locale);
    }

    /** Without groups, every user who is not external; with them, whoever is in one. */
    public boolean isVisibleTo(Caller caller) {
        List<String> groups = document.at("/permissions/groups")
                .valueStream()
                .map(group -> group.path("value").asText())
                .toList();
        return groups.isEmpty()
                ? !caller.isExternal()
                : groups.stream().anyMatch(group -> caller.groups().stream().anyMatch(group::equalsIgnoreCase));
    }

    public Size minimum() {
        JsonNode size = type().equals("iframe") ? widget().path("size") : MissingNode.getInstance();
        return new Size(size.path("min_w").asInt(1), size.path("min_h").asInt(1));
    }

    Optional<String> overriddenFeature() {
        return Optional.ofNullable(widget().path("override_home_app_feature_id").textValue());
    }

    /**
     * The members of its type, in one language, and never its permissions.
     *
     * @param configJson an instance's, whose {@code settings} are given to the app; without that member, all of it is
     */
    public Object snapshot(String configJson, Locale locale) {
        ObjectNode snapshot =
                Trees.object().put("type", type()).put("title", title(locale)).put("subtitle", subtitle(locale));
        copyUrl("/icon", "/icon", snapshot);
        copyUrl("/target", "/target", snapshot);
        switch (type()) {
            case "list" -> addList(snapshot, locale);
            case "iframe" -> {
                snapshot.putObject("size")
                        .put("min_w", minimum().width())
                        .put("min_h", minimum().height());
                copyUrl("/source", "/source", snapshot);
                copyUrl("/settings", "/content_settings", snapshot);
                copyUrl("/content_settings", "/content_settings", snapshot);
            }
            default -> copyUrl("/query/badge", "/query/badge", snapshot);
        }
        ObjectNode config = Trees.parse(configJson, "configJson");
        snapshot.set("settings", config.has("settings") ? config.get("settings") : config);
        snapshot.putObject("app")
                .put("name", app.name())
                .put("baseUrl", app.baseUrl())
                .put("trusted", app.trusted());
        return new RawValue(Trees.write(snapshot));
    }

    private void addList(ObjectNode snapshot, Locale locale) {
        copyUrl("/query/content", "/query/content", snapshot);
        String navigation = widget().at("/query/content/navigation").asText();
        snapshot.withObject("/query/content")
                .put("navigation", NAVIGATIONS.contains(navigation) ? navigation : "outerSupply");
        copyUrl("/footer", "/footer", snapshot);
        Optional.ofNullable(text("/footer/label", locale))
                .ifPresent(label -> snapshot.withObject("/footer").put("label", label));
    }

    private void copyUrl(String from, String to, ObjectNode snapshot) {
        Optional.ofNullable(widget().at(from + "/url").textValue())
                .ifPresent(url -> snapshot.withObject(to).put("url", url));
    }

    /** In the locale, else in its language, else in English, else in the first language there is. */
    private @Nullable String text(String pointer, Locale locale) {
        ToIntFunction<String> distance = tag -> {
            Locale offered = Locales.parse(tag).orElse(Locale.ROOT);
            int unspecific = offered.toLanguageTag().equals(offered.getLanguage()) ? 0 : 1;
            if (offered.getLanguage().equals(locale.getLanguage())) {
                return offered.equals(locale) ? 0 : 1 + unspecific;
            }
            return offered.getLanguage().equals("en") ? 3 + unspecific : 5;
        };
        return widget().at(pointer)
                .propertyStream()
                .sorted(Comparator.comparingInt(text -> distance.applyAsInt(text.getKey())))
                .map(text -> text.getValue().asText())
                .findFirst()
                .orElse(null);
    }

    private JsonNode widget() {
        return document.path("widget");
    }
}
