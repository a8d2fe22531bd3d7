package dev.dashboards.renderers;

import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import org.jspecify.annotations.Nullable;

/** An image from a URL, or one that the host keeps under a name. */
final class ImageRenderer implements BuiltIn<ImageRenderer.Config> {

    private static final String BLOB = "blob:";

    enum Fit {
        CONTAIN,
        COVER,
        FILL
    }

    record Config(String source, @Nullable String altLocalizationKey, Fit fit) {}

    /** The {@code url} is null for a blob that the host does not know. */
    record Snapshot(
            String source,
            @Nullable String url,
            @Nullable String altLocalizationKey,
            @Nullable String alt,
            Fit fit) {}

    @Override
    public String kind() {
        return "Image";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                3,
                2,
                ConfigSetting.text("source").required(),
                ConfigSetting.text("altLocalizationKey"),
                ConfigSetting.choice("fit", Fit.CONTAIN));
    }

    @Override
    public Config configure(WidgetConfig config) {
        String source = config.text("source").orElseThrow(config.missing("source"));
        if (!source.startsWith(BLOB) && !source.startsWith("data:image/") && !Urls.isWebOrPath(source)) {
            throw config.invalid("source", "must be an http, https or data:image URL, a path, or blob:name");
        }
        return new Config(
                source,
                config.text("altLocalizationKey").orElse(null),
                config.choice("fit", Fit.class).orElse(Fit.CONTAIN));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        String source = config.source();
        String url = source.startsWith(BLOB)
                ? widget.blobUrl(source.substring(BLOB.length())).orElse(null)
                : source;
        String altKey = config.altLocalizationKey();
        return Rendering.of(
                new Snapshot(source, url, altKey, altKey == null ? null : widget.text(altKey), config.fit()));
    }
}
