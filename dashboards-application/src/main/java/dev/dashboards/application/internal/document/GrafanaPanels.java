package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Canonical;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The widget that a panel written for Grafana becomes, and the way back. Its queries are never run. */
final class GrafanaPanels {

    private static final String KIND_PREFIX = "Grafana.";

    private GrafanaPanels() {}

    /** Without its place and size. */
    static WidgetSpec.Builder read(Panel panel) {
        String kind = LenientValues.storableText(KIND_PREFIX + panel.type(), WidgetSpec.MAX_KIND_LENGTH);
        return WidgetSpec.builder(isText(panel) ? "Markdown" : kind, titleOf(panel, "Widget:" + kind))
                .configJson(Trees.write(isText(panel) ? textConfig(panel) : whatFits(panel.settings())));
    }

    static String titleOf(Panel panel, String otherwise) {
        return Stream.of(
                        panel.json().path("title"),
                        panel.json().path("libraryPanel").path("name"))
                .filter(JsonNode::isValueNode)
                .map(title -> LenientValues.storableText(title.asText(""), WidgetSpec.MAX_TITLE_LENGTH))
                .filter(title -> !title.isBlank())
                .findFirst()
                .orElse(otherwise);
    }

    /** Changes the members that differ between two configs. One that was too large to be in either is left alone. */
    static void reconfigure(Panel panel, ObjectNode before, ObjectNode after) {
        if (isText(panel)) {
            if (after.path("content").isTextual() && !after.path("content").equals(before.path("content"))) {
                contentHolder(panel).set("content", after.path("content"));
            }
            return;
        }
        ObjectNode settings = new Panel(after, panel.pointer(), panel.siblings(), null, panel.oldRow()).settings();
        before.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !settings.has(name))
                .forEach(panel.json()::remove);
        settings.forEachEntry((name, value) -> {
            if (!before.has(name) || !Canonical.isSame(value, before.path(name))) {
                panel.json().set(name, value);
            }
        });
    }

    private static boolean isText(Panel panel) {
        return panel.type().equals("text");
    }

    /** Grafana 7 moved it into the options. */
    private static ObjectNode contentHolder(Panel panel) {
        return panel.json().path("options") instanceof ObjectNode options
                        && (options.has("content") || !panel.json().has("content"))
                ? options
                : panel.json();
    }

    private static ObjectNode textConfig(Panel panel) {
        String content = contentHolder(panel).path("content").asText("");
        ObjectNode config = Trees.object();
        int length = WidgetSpec.MAX_CONFIG_LENGTH;
        do {
            config.put("content", LenientValues.storableText(content, length));
            length = length * 9 / 10;
        } while (!fits(config));
        return config;
    }

    /** Leaves out the largest members until the rest is within a config's limit. */
    private static ObjectNode whatFits(ObjectNode settings) {
        if (fits(settings)) {
            return settings;
        }
        Map<String, Integer> lengths = new TreeMap<>();
        settings.forEachEntry((name, value) ->
                lengths.put(name, Trees.write(Trees.object().set(name, value)).length()));
        long left = WidgetSpec.MAX_CONFIG_LENGTH;
        for (var member :
                lengths.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
            left -= member.getValue();
            if (left < 0) {
                settings.remove(member.getKey());
            }
        }
        return settings;
    }

    private static boolean fits(ObjectNode config) {
        return Trees.write(config).length() <= WidgetSpec.MAX_CONFIG_LENGTH;
    }
}
