package dev.dashboards.renderers;

import dev.dashboards.domain.render.WidgetConfig;
import java.util.List;
import java.util.Locale;

/** The colours that a config may name. Nothing else reaches a page's styles. */
final class Colors {
    private static final List<String> NAMED =
            List.of("red", "orange", "yellow", "green", "teal", "blue", "purple", "pink", "gray");

    private Colors() {}

    static String check(String color, WidgetConfig config, String member) {
        String lowerCase = color.strip().toLowerCase(Locale.ROOT).replace("grey", "gray");
        if (!NAMED.contains(lowerCase) && !lowerCase.matches("#([0-9a-f]{3}){1,2}")) {
            throw config.invalid(member, "must be a colour such as #1f77b4, or one of " + String.join(", ", NAMED));
        }
        return lowerCase;
    }
}
