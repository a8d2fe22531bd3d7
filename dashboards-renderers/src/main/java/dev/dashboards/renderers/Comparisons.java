package dev.dashboards.renderers;

import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.ComparisonKind;
import java.util.List;

/** Reads {@code compare}, which is a boolean, a kind of comparison or a list of kinds. */
final class Comparisons {
    private Comparisons() {}

    static List<ComparisonKind> read(WidgetConfig config) {
        return config.texts("compare").stream()
                .filter(name -> !name.equals("false"))
                .map(name -> name.equals("true")
                        ? ComparisonKind.PREVIOUS_PERIOD
                        : WireNames.parse(ComparisonKind.class, name)
                                .orElseThrow(() -> config.invalid(
                                        "compare",
                                        "must be true, false, PreviousPeriod, PreviousYear or a list of those two, not '"
                                                + name + "'")))
                .distinct()
                .toList();
    }
}
