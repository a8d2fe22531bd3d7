package com.example.funnel;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetRenderer;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Counts the rows of each stage, and shows the stages from the largest down. */
public final class FunnelRenderer implements WidgetRenderer<FunnelRenderer.Config> {

    public record Config(FieldRef stage, int maxStages) {}

    public record Step(String label, long count) {}

    public record Snapshot(String field, List<Step> steps) implements Exportable {

        @Override
        public void exportTo(Sheet sheet) {
            sheet.headings(List.of(field, "Count"));
            steps.forEach(step -> sheet.row(Row.of(step.label(), step.count())));
        }
    }

    @Override
    public String kind() {
        return "Funnel";
    }

    @Override
    public Config configure(WidgetConfig config) {
        return new Config(
                config.field("stage").orElseThrow(config.missing("stage")),
                config.integer("maxStages", 1).orElse(8));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        var byStage = widget.query().groupBy(config.stage()).count().withTop(config.maxStages());
        return Rendering.of(byStage, groups -> new Snapshot(config.stage().name(), stepsOf(groups)));
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                4,
                3,
                ConfigSetting.query(),
                ConfigSetting.field("stage", ColumnType.TEXT).required(),
                ConfigSetting.number("maxStages").byDefault(8));
    }

    @Override
    public Map<Locale, Map<String, String>> messages() {
        return Map.of(
                Locale.ENGLISH, Map.of("Kind:Funnel.description", "How many reach each stage"),
                Locale.GERMAN, Map.of("Kind:Funnel", "Trichter", "Setting:Funnel.stage", "Stufe"));
    }

    @Override
    public URL browserModule() {
        return FunnelRenderer.class.getResource("funnel.js");
    }

    private static List<Step> stepsOf(Groups groups) {
        return groups.all().stream()
                .filter(group -> group.keys().get(0) != null)
                .map(group -> new Step(
                        String.valueOf(group.keys().get(0)),
                        Objects.requireNonNull(group.value()).longValue()))
                .toList();
    }
}
