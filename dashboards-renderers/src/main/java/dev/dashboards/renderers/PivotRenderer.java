package dev.dashboards.renderers;

import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import java.util.List;
import java.util.Set;

/** Figures for each combination of row and column keys that has rows. */
final class PivotRenderer implements BuiltIn<PivotRenderer.Config> {

    /** Each level of totals is a request of its own. */
    private static final int MAX_TOTALLED_KEYS = 10;

    record Config(
            List<FieldRef> rowFields,
            List<FieldRef> columnFields,
            MeasuresConfig measures,
            boolean totals,
            boolean heatmap) {}

    @Override
    public String kind() {
        return "Pivot";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                6,
                4,
                ConfigSetting.query(),
                ConfigSetting.fields("rowFields").required(),
                ConfigSetting.fields("columnFields"),
                MeasureSettings.AGGREGATION,
                MeasureSettings.field("valueField"));
    }

    @Override
    public boolean takesMeasures() {
        return true;
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of("valueAggregation", "totals", "heatmap");
    }

    @Override
    public Config configure(WidgetConfig config) {
        List<FieldRef> rows = config.fields("rowFields");
        List<FieldRef> columns = config.fields("columnFields");
        if (rows.isEmpty() && columns.isEmpty()) {
            throw config.invalid("rowFields", "must name a field, unless columnFields does");
        }
        boolean totals = config.flag("totals").orElse(false);
        if (totals && rows.size() + columns.size() > MAX_TOTALLED_KEYS) {
            throw config.invalid("totals", "works with at most " + MAX_TOTALLED_KEYS + " row and column fields");
        }
        String function =
                !config.has("aggregation") && config.has("valueAggregation") ? "valueAggregation" : "aggregation";
        return new Config(
                rows,
                columns,
                MeasuresConfig.read(config, function, "valueField"),
                totals,
                config.flag("heatmap").orElse(false));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        return new Pivot(config, widget).rendering();
    }
}
