package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.fault.Faults;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A content's document as a tree.
 *
 * @param panels by widget id, in the order of the document
 */
record DocumentTree(ObjectNode json, Map<UUID, Panel> panels) {

    /** Its stored document, or for a dashboard that never had one, a document made from its widgets. */
    static DocumentTree of(Content content) {
        TreeMemory.reserve(content);
        Document stored = content.document();
        if (stored == null) {
            return DocumentEdit.apply(
                    new DocumentTree(blank(content.name()), Map.of()),
                    Content.blank(content.name(), RequestedAreas.GRAFANA),
                    content);
        }
        ObjectNode json = Trees.parse(stored.json(), "dashboard");
        Map<String, UUID> ids = new HashMap<>();
        stored.panels().forEach((id, pointer) -> ids.put(pointer, id));
        return linking(json, panel -> ids.get(panel.pointer()));
    }

    static DocumentTree linking(ObjectNode json, Function<Panel, @Nullable UUID> widgetOf) {
        Map<UUID, Panel> panels = new LinkedHashMap<>();
        Panel.allOf(json)
                .forEach(panel -> panels.put(requireNonNull(widgetOf.apply(panel), "A panel has no widget."), panel));
        return new DocumentTree(json, panels);
    }

    Panel panelOf(UUID widgetId) {
        return requireNonNull(panels.get(widgetId));
    }

    Document close() {
        Map<UUID, String> pointers = new HashMap<>();
        panels.forEach((id, panel) -> pointers.put(id, panel.pointer()));
        List<String> tags = json.path("tags")
                .valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .filter(Faults::isStorable)
                .toList();
        return new Document(Trees.write(json), pointers, tags);
    }

    private static ObjectNode blank(String title) {
        ObjectNode json = Trees.object().put("title", title);
        json.putArray("panels");
        return json;
    }
}
