package dev.dashboards.renderers;

import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.time.TimeBucket;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Figures for each bucket, optionally split into series and set beside earlier ones. */
final class ChartRenderer implements BuiltIn<ChartConfig> {
    @Override
    public String kind() {
        return "Chart";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                6,
                4,
                ConfigSetting.query(),
                ConfigSetting.choice("chartType", ChartConfig.Type.BAR),
                ConfigSetting.field("groupBy").required(),
                ConfigSetting.choice("timeBucket", TimeBucket.class).when("groupBy", "date", "timestamp"),
                MeasureSettings.AGGREGATION,
                MeasureSettings.field("field"),
                ConfigSetting.field("seriesBy")
                        .when("chartType", "Bar", "HorizontalBar", "Line", "Area", "Treemap", "Sankey", "Heatmap"),
                ConfigSetting.flag("stacked")
                        .byDefault(false)
                        .when("seriesBy", "text", "number", "boolean", "date", "timestamp", "uuid"),
                ConfigSetting.number("limit"));
    }

    @Override
    public boolean takesMeasures() {
        return true;
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of(
                "sort",
                "seriesLimit",
                "compare",
                "goal",
                "labels",
                "colors",
                "logScale",
                "measures.chartType",
                "measures.axis");
    }

    @Override
    public ChartConfig configure(WidgetConfig config) {
        return ChartConfig.read(config);
    }

    @Override
    public Rendering render(ChartConfig config, WidgetContext widget) {
        WidgetMeasures measures = widget.measures(config.measures());
        Dimension key = config.groupBy() == null
                ? null
                : measures.query()
                        .atRequestedBucket(keyOf(
                                config,
                                measures.query().withRequestedBucket(null).key(config.groupBy())));
        var layout = new ChartLayout(
                config,
                measures,
                key,
                config.seriesBy() == null ? null : measures.query().key(config.seriesBy()),
                widget);
        Rendering rendering = key == null
                ? Rendering.of(measures.aggregate(List.of()).build(), layout::withoutBuckets)
                : new ChartBuckets(layout, key).rendering();
        return rendering.showing(
                measures.figuresBy(Stream.concat(Stream.ofNullable(key), Stream.ofNullable(layout.seriesKey()))
                        .toList()));
    }

    private static Dimension keyOf(ChartConfig config, Dimension named) {
        if (config.timeBucket() == null) {
            return named;
        }
        if (!named.field().type().isTemporal()) {
            throw WidgetException.invalidConfig("timeBucket", "needs a groupBy that is a date or timestamp column");
        }
        var bucketed = new GroupKey(named.field(), config.timeBucket());
        if (!named.equals(GroupKey.of(named.field())) && !named.equals(bucketed)) {
            throw WidgetException.invalidConfig("timeBucket", "contradicts the suffix of groupBy");
        }
        return bucketed;
    }
}
