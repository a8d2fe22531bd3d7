package dev.dashboards.renderers;

import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plain text in one of four styles. */
final class TextRenderer implements BuiltIn<TextRenderer.Config> {

    enum Style {
        BODY,
        HEADING,
        SUBHEADING,
        CAPTION
    }

    record Config(Prose prose, Style style) {}

    record Snapshot(@Nullable String contentLocalizationKey, String content, Style style) {}

    @Override
    public String kind() {
        return "Text";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(12, 1, ConfigSetting.longText("content"), ConfigSetting.choice("style", Style.BODY));
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of("contentLocalizationKey");
    }

    @Override
    public Config configure(WidgetConfig config) {
        return new Config(
                Prose.read(config), config.choice("style", Style.class).orElse(Style.BODY));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        Prose prose = config.prose();
        return Rendering.of(
                new Snapshot(prose.contentLocalizationKey(), widget.text(prose.keyOrContent()), config.style()));
    }
}
