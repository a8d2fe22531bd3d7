package dev.dashboards.application;

import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import java.util.UUID;

/**
 * A widget as one caller may see it.
 *
 * @param area where it is, whether it is pinned or flows
 * @param isConfigWithheld whether the spec's config, metric and query were blanked, because the caller may neither see
 *     the widget nor manage its dashboard
 */
public record WidgetDetail(UUID id, WidgetSpec spec, Area area, boolean isConfigWithheld) {

    static WidgetDetail of(PlacedWidget placed, boolean showsConfig) {
        WidgetSpec spec = placed.widget().spec();
        return new WidgetDetail(
                placed.widget().id(),
                showsConfig
                        ? spec
                        : spec.toBuilder()
                                .configJson("{}")
                                .metric(null)
                                .query(null)
                                .build(),
                placed.area(),
                !showsConfig);
    }
}
