package dev.dashboards.renderers;

import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Markdown, which the page turns into sanitised HTML. */
final class MarkdownRenderer implements BuiltIn<Prose> {

    record Snapshot(@Nullable String contentLocalizationKey, String content) {}

    @Override
    public String kind() {
        return "Markdown";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(6, 2, ConfigSetting.longText("content"));
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of("contentLocalizationKey");
    }

    @Override
    public Prose configure(WidgetConfig config) {
        return Prose.read(config);
    }

    @Override
    public Rendering render(Prose prose, WidgetContext widget) {
        return Rendering.of(new Snapshot(prose.contentLocalizationKey(), widget.text(prose.keyOrContent())));
    }
}
