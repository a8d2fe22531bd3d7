package dev.dashboards.renderers;

import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.MeasureSpec;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A chart as its config describes it.
 *
 * @param groupBy null for a funnel of measures, or a single box
 * @param limit how many buckets to show, or 0 for all
 * @param seriesLimit how many series to show beside one for all others, or 0 for all
 */
record ChartConfig(
        Type chartType,
        @Nullable FieldRef groupBy,
        @Nullable TimeBucket timeBucket,
        MeasuresConfig measures,
        @Nullable FieldRef seriesBy,
        boolean stacked,
        int limit,
        int seriesLimit,
        List<SortSpec> sort,
        List<ComparisonKind> compare,
        @Nullable BigDecimal goal,
        boolean labels,
        Map<String, String> colors,
        boolean logScale) {
    enum Type {
        BAR,
        HORIZONTAL_BAR,
        LINE,
        AREA,
        PIE,
        DONUT,
        SCATTER,
        FUNNEL,
        WATERFALL,
        TREEMAP,
        SANKEY,
        HEATMAP,
        BOX_PLOT,
        REGIONS
    }

    /** How one measure is drawn among others. */
    enum MeasureType {
        BAR,
        LINE,
        AREA
    }

    enum Axis {
        LEFT,
        RIGHT
    }

    static ChartConfig read(WidgetConfig config) {
        Type type = config.choice("chartType", Type.class).orElse(Type.BAR);
        Optional<FieldRef> groupBy = config.field("groupBy");
        Optional<FieldRef> seriesBy = config.field("seriesBy");
        if (groupBy.isEmpty()
                && ((type != Type.FUNNEL && type != Type.BOX_PLOT) || seriesBy.isPresent() || config.has("having"))) {
            throw config.missing("groupBy").get();
        }
        if (seriesBy.isEmpty() && (type == Type.SANKEY || type == Type.HEATMAP)) {
            throw config.invalid("seriesBy", "is required for a " + WireNames.of(type));
        }
        MeasuresConfig measures = type == Type.BOX_PLOT ? quartilesOf(config) : MeasuresConfig.read(config);
        if (type == Type.SCATTER
                && measures.measures().stream()
                                .filter(measure -> !measure.hidden())
                                .count()
                        < 2) {
            throw config.invalid("measures", "must hold two measures for a Scatter, and may hold a third for the size");
        }
        Map<String, String> colors = config.textsByName("colors");
        colors.replaceAll((label, color) -> Colors.check(color, config, "colors." + label));
        return new ChartConfig(
                type,
                groupBy.orElse(null),
                config.choice("timeBucket", TimeBucket.class).orElse(null),
                measures,
                seriesBy.orElse(null),
                config.flag("stacked").orElse(false),
                config.integer("limit", 1).orElse(0),
                config.integer("seriesLimit", 1).orElse(0),
                SortSpec.parse(config.texts("sort")),
                Comparisons.read(config),
                Goal.read(config),
                config.flag("labels").orElse(false),
                colors,
                config.flag("logScale").orElse(false));
    }

    private static MeasuresConfig quartilesOf(WidgetConfig config) {
        FieldRef field = config.field("field").orElseThrow(config.missing("field"));
        return new MeasuresConfig(
                List.of(
                        MeasureSpec.of("Min", new MeasureSpec.OfColumn(AggregateFunction.MIN, field, null)),
                        MeasureSpec.of(
                                "Q1",
                                new MeasureSpec.OfColumn(AggregateFunction.PERCENTILE, field, new BigDecimal("0.25"))),
                        MeasureSpec.of("Median", new MeasureSpec.OfColumn(AggregateFunction.MEDIAN, field, null)),
                        MeasureSpec.of(
                                "Q3",
                                new MeasureSpec.OfColumn(AggregateFunction.PERCENTILE, field, new BigDecimal("0.75"))),
                        MeasureSpec.of("Max", new MeasureSpec.OfColumn(AggregateFunction.MAX, field, null))),
                config.filters("having"),
                false,
                null);
    }
}
