package dev.dashboards.application.example;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.render.WidgetRenderer;
import java.util.List;
import java.util.Map;

/** A plugin that shows its measures by an optional key, as text. */
final class MeasuresRenderer implements WidgetRenderer<WidgetConfig> {
    @Override
    public String kind() {
        return "Measures";
    }

    @Override
    public boolean takesMeasures() {
        return true;
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(6, 4, ConfigSetting.query(), ConfigSetting.field("by"));
    }

    @Override
    public WidgetConfig configure(WidgetConfig config) {
        return config;
    }

    @Override
    public Rendering render(WidgetConfig config, WidgetContext widget) {
        WidgetMeasures measures = widget.measures(MeasuresConfig.read(config));
        List<Dimension> keys =
                config.field("by").map(measures.query()::key).stream().toList();
        AggregateRequest request =
                measures.aggregate(keys).having(measures.having()).build();
        return Rendering.of(
                request,
                result -> Map.of(
                        "value",
                        result.groups().stream()
                                .map(group -> group.keys().values() + "=" + group.values())
                                .collect(joining(" ")),
                        "approximate",
                        result.isApproximate(request.measures().get(0))));
    }
}
