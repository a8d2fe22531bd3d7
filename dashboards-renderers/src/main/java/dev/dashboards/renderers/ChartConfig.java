package dev.dashboards.renderers;

import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.time.TimeBucket;
import org.jspecify.annotations.Nullable;

/**
 * A chart as its config describes it.
 *
 * @param limit how many of the largest buckets to show, or 0 for all in the order of their keys
 */
record ChartConfig(
        Type chartType,
        FieldRef groupBy,
        @Nullable TimeBucket timeBucket,
        MeasureConfig measure,
        @Nullable FieldRef seriesBy,
        boolean stacked,
        int limit) {

    enum Type {
        BAR,
        HORIZONTAL_BAR,
        LINE,
        AREA,
        PIE,
        DONUT
    }

    static ChartConfig read(WidgetConfig config) {
        return new ChartConfig(
                config.choice("chartType", Type.class).orElse(Type.BAR),
                config.field("groupBy").orElseThrow(config.missing("groupBy")),
                config.choice("timeBucket", TimeBucket.class).orElse(null),
                MeasureConfig.read(config),
                config.field("seriesBy").orElse(null),
                config.flag("stacked").orElse(false),
                config.integer("limit", 1).orElse(0));
    }
}
