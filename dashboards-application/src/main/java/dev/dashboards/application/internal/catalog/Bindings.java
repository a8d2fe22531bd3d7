package dev.dashboards.application.internal.catalog;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The metric and the queries that a widget names. The widget's own members come before its config's.
 */
public record Bindings(Optional<String> metricName, List<String> queryNames) {

    public static Bindings of(WidgetSpec widget) {
        WidgetConfig config = Json.config(widget.configJson()).orElse(WidgetConfig.of(Map.of()));
        return new Bindings(
                Optional.ofNullable(widget.metricName())
                        .or(() -> name(config, "metricName"))
                        .or(() -> name(config, "metric")),
                Stream.concat(Stream.ofNullable(widget.queryName()), name(config, "queryName").stream())
                        .toList());
    }

    private static Optional<String> name(WidgetConfig config, String member) {
        try {
            return config.text(member);
        } catch (WidgetException notText) {
            // A plugin may give the member another meaning.
            return Optional.empty();
        }
    }
}
