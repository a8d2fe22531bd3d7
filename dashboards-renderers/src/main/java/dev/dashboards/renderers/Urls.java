package dev.dashboards.renderers;

import dev.dashboards.domain.render.WidgetConfig;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps scripts out of the addresses that configs give to the page. */
final class Urls {

    private static final Pattern WEB_OR_PATH =
            Pattern.compile("(https?://|(?![^/?#]*:))[^\\p{Cntrl}\\\\]+", Pattern.CASE_INSENSITIVE);

    private Urls() {}

    static boolean isWebOrPath(String url) {
        return WEB_OR_PATH.matcher(url).matches();
    }

    static @Nullable String optional(WidgetConfig config, String member) {
        String url = config.text(member).filter(text -> !text.isEmpty()).orElse(null);
        if (url != null && !isWebOrPath(url)) {
            throw config.invalid(member, "must be an http or https URL, or a path");
        }
        return url;
    }
}
