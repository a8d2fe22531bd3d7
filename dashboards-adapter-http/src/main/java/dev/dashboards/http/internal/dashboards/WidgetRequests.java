package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.dashboard.WidgetEdit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.http.internal.exchange.JsonMembers;
import java.util.Optional;

/** Reads widgets from requests. Each result is empty if the body has noted a fault in it. */
final class WidgetRequests {

    private WidgetRequests() {}

    static Optional<WidgetSpec> spec(JsonMembers body, int defaultPosition) {
        Integer x = body.optionalInteger("x").orElse(null);
        Integer y = body.optionalInteger("y").orElse(null);
        WidgetSpec.Builder spec = bound(body, body.text("titleLocalizationKey"), body.text("configJson"))
                .position(body.optionalInteger("position").orElse(defaultPosition))
                .size(body.integer("width"), body.integer("height"))
                .tab(body.optionalText("tab").orElse(null));
        body.attempt(() -> spec.corner(Corner.of(x, y)));
        return body.attempt(spec::build);
    }

    /** For a preview, which needs no title, place or size. */
    static Optional<WidgetSpec> draft(JsonMembers body) {
        String title = body.optionalText("titleLocalizationKey")
                .filter(key -> !key.isBlank())
                .orElse("Preview");
        WidgetSpec.Builder spec = bound(
                        body, title, body.optionalText("configJson").orElse("{}"))
                .size(
                        body.optionalInteger("width").orElse(1),
                        body.optionalInteger("height").orElse(1));
        return body.attempt(spec::build);
    }

    static Optional<WidgetEdit> edit(JsonMembers body) {
        String config = checked(body, body.text("configJson"));
        return body.attempt(() -> new WidgetEdit(
                body.optionalInteger("position").orElse(null),
                body.optionalInteger("x").orElse(null),
                body.optionalInteger("y").orElse(null),
                body.integer("width"),
                body.integer("height"),
                body.text("titleLocalizationKey"),
                config,
                body.optionalText("requiredPermission").orElse(null),
                body.optionalText("tab").orElse(null)));
    }

    private static WidgetSpec.Builder bound(JsonMembers body, String title, String config) {
        return WidgetSpec.builder(body.text("widgetType"), title)
                .configJson(checked(body, config))
                .metric(body.optionalText("metricName").orElse(null))
                .query(body.optionalText("queryName").orElse(null))
                .requiredPermission(body.optionalText("requiredPermission").orElse(null));
    }

    private static String checked(JsonMembers body, String config) {
        if (!config.isBlank() && config.length() <= WidgetSpec.MAX_CONFIG_LENGTH) {
            body.attempt(() -> Json.checkConfig(config));
        }
        return config;
    }
}
