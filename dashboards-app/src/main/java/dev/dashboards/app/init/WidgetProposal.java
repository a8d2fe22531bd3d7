package dev.dashboards.app.init;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A widget of a proposed dashboard. */
record WidgetProposal(
        String title, String kind, int width, int height, Map<String, Object> binding, Map<String, Object> config) {
    /** A map that keeps the order of its keys, each of which is followed by its value. */
    static Map<String, Object> members(Object... keysAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            members.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        }
        return members;
    }

    /** Widens the widgets so that they fill their rows, with at most so many in each. */
    static List<WidgetProposal> inRows(List<WidgetProposal> widgets, int mostInARow) {
        List<WidgetProposal> sized = new ArrayList<>();
        for (int rows = (widgets.size() + mostInARow - 1) / mostInARow; rows > 0; rows--) {
            int count = (widgets.size() - sized.size() + rows - 1) / rows;
            widgets.subList(sized.size(), sized.size() + count)
                    .forEach(widget -> sized.add(new WidgetProposal(
                            widget.title, widget.kind, 12 / count, widget.height, widget.binding, widget.config)));
        }
        return sized;
    }

    WidgetProposal titled(String other) {
        return new WidgetProposal(other, kind, width, height, binding, config);
    }

    static void write(Yaml yaml, String dashboard, Optional<String> period, List<WidgetProposal> widgets) {
        yaml.line("  %s:", dashboard).line("    version: 1.0.0");
        period.ifPresent(token -> yaml.line("    defaultPeriod: %s", token));
        yaml.line("    widgets:");
        var slugs = new Names();
        for (WidgetProposal widget : widgets) {
            yaml.line("      - slug: %s", slugs.claim(widget.title))
                    .line("        title: %s", widget.title)
                    .line("        type: %s", widget.kind)
                    .line("        width: %s", widget.width)
                    .line("        height: %s", widget.height);
            widget.binding.forEach((key, value) -> yaml.line("        " + key + ": %s", value));
            if (!widget.config.isEmpty()) {
                yaml.line("        config: %s", widget.config);
            }
        }
    }
}
