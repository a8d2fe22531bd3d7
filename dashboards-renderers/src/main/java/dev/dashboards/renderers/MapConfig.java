package dev.dashboards.renderers;

import dev.dashboards.domain.query.GeoPoint;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.WidgetConfig;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map as its config describes it. */
record MapConfig(
        PointSource pointSource,
        List<FieldRef> popupColumns,
        @Nullable Integer defaultZoom,
        @Nullable GeoPoint defaultCenter,
        int clusterThreshold,
        @Nullable String detailRoute,
        @Nullable String tileUrlTemplate,
        @Nullable LayerKind defaultLayerKind,
        @Nullable String provider) {

    static final int DEFAULT_CLUSTER_THRESHOLD = 200;

    enum LayerKind {
        PLAN,
        SATELLITE,
        HYBRID,
        TOPO,
        CUSTOM
    }

    static MapConfig read(WidgetConfig config) {
        return new MapConfig(
                PointSource.read(config.object("pointSource").orElseThrow(config.missing("pointSource"))),
                config.fields("popupColumns"),
                config.integer("defaultZoom", 0).orElse(null),
                config.object("defaultCenter")
                        .map(center -> new GeoPoint(
                                degrees(center, "latitude", PointSource.MAX_LATITUDE),
                                degrees(center, "longitude", PointSource.MAX_LONGITUDE)))
                        .orElse(null),
                config.integer("clusterThreshold", 0).orElse(DEFAULT_CLUSTER_THRESHOLD),
                Urls.optional(config, "detailRoute"),
                Urls.optional(config, "tileUrlTemplate"),
                config.choice("defaultLayerKind", LayerKind.class).orElse(null),
                config.text("provider").orElse(null));
    }

    private static BigDecimal degrees(WidgetConfig center, String member, BigDecimal max) {
        BigDecimal degrees = center.number(member).orElseThrow(center.missing(member));
        if (degrees.abs().compareTo(max) > 0) {
            throw center.invalid(member, "must be from -" + max + " to " + max);
        }
        return degrees;
    }
}
