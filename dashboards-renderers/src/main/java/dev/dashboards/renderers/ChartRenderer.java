package dev.dashboards.renderers;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.SeriesSplit;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import java.util.List;

/** One figure per bucket, optionally split into series. */
final class ChartRenderer implements BuiltIn<ChartConfig> {

    static final int MAX_BUCKETS = 5_000;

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
                MeasureConfig.AGGREGATION,
                MeasureConfig.fieldSetting("field"),
                ConfigSetting.field("seriesBy").when("chartType", "Bar", "HorizontalBar", "Line", "Area"),
                ConfigSetting.flag("stacked")
                        .byDefault(false)
                        .when("seriesBy", "text", "number", "boolean", "date", "timestamp", "uuid"),
                ConfigSetting.number("limit"));
    }

    @Override
    public ChartConfig configure(WidgetConfig config) {
        return ChartConfig.read(config);
    }

    @Override
    public Rendering render(ChartConfig config, WidgetContext widget) {
        WidgetQuery query = widget.query();
        Field field = query.plainField(config.groupBy());
        if (config.timeBucket() != null && !field.type().isTemporal()) {
            throw WidgetException.invalidConfig("timeBucket", "needs a groupBy that is a date or timestamp column");
        }
        var key = new GroupKey(field, config.timeBucket());
        Measure measure = config.measure().numericOn(query);
        Field seriesField = config.seriesBy() == null ? null : query.plainField(config.seriesBy());
        Period range = query.timeField()
                .filter(field::equals)
                .flatMap(time -> widget.period())
                .orElse(null);
        var chart = new Chart(config, key, measure, seriesField, range, widget);

        AggregateCall figure = AggregateCall.of(measure);
        return Rendering.of(
                query.aggregate()
                        .key(key)
                        .measure(figure)
                        .orderBy(config.limit() > 0 ? List.of(new GroupOrder.ByMeasure(figure, true)) : List.of())
                        .limit(config.limit() > 0 ? Math.min(config.limit(), MAX_BUCKETS) : MAX_BUCKETS)
                        .withTotal(true)
                        .withOther(true)
                        .series(
                                seriesField == null
                                        ? null
                                        : new SeriesSplit(GroupKey.of(seriesField), AggregateRequest.MAX_GROUPS, false))
                        .build(),
                chart::draw);
    }
}
