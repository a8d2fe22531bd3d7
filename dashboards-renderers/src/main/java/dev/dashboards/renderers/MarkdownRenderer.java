package dev.dashboards.renderers;

import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetMeasures;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Markdown, which the page turns into sanitised HTML. It puts a measure's value in place of {@code {{Name}}}. */
final class MarkdownRenderer implements BuiltIn<MarkdownRenderer.Config> {
    record Config(Prose prose, WidgetConfig members) {}

    record Snapshot(@Nullable String contentLocalizationKey, String content, List<MeasureValue> measures) {}

    @Override
    public String kind() {
        return "Markdown";
    }

    /** It describes no query, since those who cannot build on data may still write text. */
    @Override
    public KindDescription describe() {
        return KindDescription.of(6, 2, ConfigSetting.longText("content"));
    }

    @Override
    public boolean takesMeasures() {
        return true;
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of("contentLocalizationKey");
    }

    @Override
    public Config configure(WidgetConfig config) {
        return new Config(Prose.read(config), config);
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        String key = config.prose().contentLocalizationKey();
        String content = widget.text(config.prose().keyOrContent());
        return measuresOf(config.members(), content, widget)
                .map(measures -> Rendering.of(
                                measures.aggregate(List.of()).build(),
                                result -> new Snapshot(key, content, MeasureValue.of(measures.visible(), result)))
                        .showing(measures.figuresBy(List.of())))
                .orElseGet(() -> Rendering.of(new Snapshot(key, content, List.of())));
    }

    /** Without a list, only a text that has a placeholder reads its widget's single figure. */
    private static Optional<WidgetMeasures> measuresOf(WidgetConfig config, String content, WidgetContext widget) {
        if (MeasureSettings.areListedIn(config) || (content.contains("{{") && config.has("aggregation"))) {
            return Optional.of(widget.measures(MeasuresConfig.read(config)));
        }
        return content.contains("{{") && widget.hasMetric() ? Optional.of(widget.metricAsMeasures()) : Optional.empty();
    }
}
