package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A panel where it stands in a document.
 *
 * @param siblings the array that holds it
 * @param collapsedRow the row panel that it is folded into, if any
 * @param oldRow the entry of {@code rows} that holds it, in the layout from before Grafana 5
 */
record Panel(
        ObjectNode json,
        String pointer,
        ArrayNode siblings,
        @Nullable Panel collapsedRow,
        @Nullable ObjectNode oldRow) {

    /** The member, of a panel or a document, that holds what Grafana has no member for. */
    static final String EXTENSION = "x-dashboards";

    private static final Set<String> STRUCTURE = Set.of("id", "type", "title", "gridPos", "panels", EXTENSION);

    /** Every panel, each row before those in it. */
    static List<Panel> allOf(ObjectNode document) {
        List<Panel> panels = new ArrayList<>();
        collect(document, "", null, null, panels);
        if (document.path("rows") instanceof ArrayNode rows) {
            for (int i = 0; i < rows.size(); i++) {
                if (rows.get(i) instanceof ObjectNode row) {
                    collect(row, "/rows/" + i, null, row, panels);
                }
            }
        }
        if (DocumentTabs.listedIn(document) instanceof ArrayNode tabs) {
            for (int i = 0; i < tabs.size(); i++) {
                if (tabs.get(i) instanceof ObjectNode tab) {
                    collect(tab, DocumentTabs.POINTER + i, null, null, panels);
                }
            }
        }
        return panels;
    }

    /** Whether an entry of the list of tabs holds it, and not the document itself. */
    boolean isInTabList() {
        return pointer.startsWith(DocumentTabs.POINTER);
    }

    /** The place of its tab among the tabs, from 0. */
    int tabIndex() {
        int start = DocumentTabs.POINTER.length();
        return isInTabList() ? Integer.parseInt(pointer, start, pointer.indexOf('/', start), 10) : 0;
    }

    /** The panels of each tab that has any. */
    static Collection<List<Panel>> byTab(Collection<Panel> panels) {
        return panels.stream()
                .collect(Collectors.groupingBy(Panel::tabIndex, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Whether it was written for Grafana, and not by this library. */
    boolean isForeign() {
        return !json.path(EXTENSION).isObject();
    }

    /** Empty if it has none. Documents repeat ids, too. */
    String id() {
        return json.path("id").isValueNode() && !json.path("id").isNull()
                ? json.path("id").asText()
                : "";
    }

    String type() {
        return json.path("type").isTextual() && !json.path("type").asText().isBlank()
                ? json.path("type").asText()
                : "unknown";
    }

    Optional<Integer> gridPos(String member) {
        return LenientValues.integer(json.path("gridPos").path(member));
    }

    /** Where it asks to be, which is the same wherever it stands in an array whose order means nothing. */
    String declaredPlace() {
        String place = gridPos("x").map(String::valueOf).orElse("") + ","
                + gridPos("y").map(String::valueOf).orElse("");
        return oldRow != null && gridPos("y").isEmpty() ? pointer : place;
    }

    /** Its members apart from those that say what and where it is. */
    ObjectNode settings() {
        ObjectNode settings = Trees.without(json, STRUCTURE);
        return oldRow == null ? settings : settings.remove(List.of("span", "height"));
    }

    /** Takes it out of the document. The panels that are folded into it take its place. */
    void remove() {
        for (int i = 0; i < siblings.size(); i++) {
            if (isSameNode(siblings.get(i), json)) {
                siblings.remove(i);
                if (json.path("panels") instanceof ArrayNode folded) {
                    for (int j = 0; j < folded.size(); j++) {
                        siblings.insert(i + j, folded.get(j));
                    }
                    folded.removeAll();
                }
                return;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two panels can be equal in every member.
    static boolean isSameNode(@Nullable JsonNode a, @Nullable JsonNode b) {
        return a == b;
    }

    private static void collect(
            ObjectNode holder, String at, @Nullable Panel row, @Nullable ObjectNode oldRow, List<Panel> found) {
        if (holder.path("panels") instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                if (array.get(i) instanceof ObjectNode json) {
                    var panel = new Panel(json, at + "/panels/" + i, array, row, oldRow);
                    found.add(panel);
                    collect(json, panel.pointer, requireNonNullElse(row, panel), oldRow, found);
                }
            }
        }
    }
}
