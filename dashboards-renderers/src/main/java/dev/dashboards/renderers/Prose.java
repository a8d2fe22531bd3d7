package dev.dashboards.renderers;

import dev.dashboards.domain.render.WidgetConfig;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The words of a static widget: a message key, or the words themselves, which work as a key too. */
record Prose(@Nullable String contentLocalizationKey, String keyOrContent) {

    static Prose read(WidgetConfig config) {
        Optional<String> key = config.text("contentLocalizationKey");
        return new Prose(
                key.orElse(null),
                // What was typed into the editor replaces the text that a definition came with.
                config.text("content")
                        .filter(content -> key.isEmpty() || !content.isEmpty())
                        .or(() -> key)
                        .orElseThrow(() ->
                                config.invalid("content", "is required, unless there is contentLocalizationKey")));
    }
}
