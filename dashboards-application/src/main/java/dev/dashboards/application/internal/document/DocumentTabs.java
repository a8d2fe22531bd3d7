package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.fault.Faults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A document's tabs, which are listed in its extension. The first tab's panels are the document's own, so that a client
 * that knows nothing of tabs sees those alone. Each other tab holds its panels itself.
 */
final class DocumentTabs {
    static final String MEMBER = "tabs";
    static final String POINTER = "/" + Panel.EXTENSION + "/" + MEMBER + "/";

    private final ObjectNode document;
    private final Map<String, ArrayNode> panelsByTab = new HashMap<>();

    /** Lists the content's tabs in the document. Those that it listed before keep their panels. */
    DocumentTabs(ObjectNode document, List<DashboardTab> tabs) {
        this.document = document;
        Map<String, JsonNode> listed = new HashMap<>();
        listedIn(document).forEach(tab -> listed.put(tab.path("name").asText(), tab.path("panels")));
        if (tabs.isEmpty()) {
            if (document.path(Panel.EXTENSION) instanceof ObjectNode own) {
                own.remove(MEMBER);
            }
            return;
        }
        ArrayNode array = extensionOf(document).putArray(MEMBER);
        for (DashboardTab tab : tabs) {
            ObjectNode json = array.addObject().put("name", tab.name()).put("title", tab.title());
            if (array.size() > 1) {
                ArrayNode panels = listed.get(tab.name()) instanceof ArrayNode kept ? kept : json.arrayNode();
                json.set("panels", panels);
                panelsByTab.put(tab.name(), panels);
            }
        }
    }

    /** The array to which a panel on that tab is added. */
    ArrayNode panelsOn(Optional<DashboardTab> tab) {
        return tab.map(on -> panelsByTab.get(on.name()))
                .orElseGet(() -> document.path("panels") instanceof ArrayNode own ? own : document.putArray("panels"));
    }

    /** Whether a panel stands where its widget's tab keeps its panels. */
    static boolean holds(Panel panel, Content before, Widget widget, Content after) {
        Optional<String> holder = panel.isInTabList()
                ? Optional.of(before.tabs().get(panel.tabIndex()).name())
                : Optional.empty();
        return holder.equals(after.tabOf(widget)
                .filter(tab -> !tab.equals(after.tabs().get(0)))
                .map(DashboardTab::name));
    }

    /** A missing node if the document says nothing of tabs. */
    static JsonNode listedIn(ObjectNode document) {
        return document.path(Panel.EXTENSION).path(MEMBER);
    }

    static List<DashboardTab> read(ObjectNode document, Faults faults) {
        JsonNode listed = listedIn(document);
        String member = "dashboard." + Panel.EXTENSION + "." + MEMBER;
        faults.require(listed.isArray() || listed.isMissingNode() || listed.isNull(), member, "must be a list");
        List<DashboardTab> tabs = new ArrayList<>();
        for (int i = 0; listed.isArray() && i < listed.size(); i++) {
            String name = listed.get(i).path("name").asText("");
            String title = listed.get(i).path("title").asText(name);
            faults.attempt(member + "[" + i + "].", () -> tabs.add(new DashboardTab(name, title)));
        }
        return tabs;
    }

    /** Gives a document that says nothing of tabs those of the earlier one's extension, with their panels' places. */
    static void inherit(ObjectNode document, JsonNode earlierExtension) {
        if (earlierExtension.has(MEMBER) && !document.path(Panel.EXTENSION).hasNonNull(MEMBER)) {
            ObjectNode own = extensionOf(document).set(MEMBER, earlierExtension.get(MEMBER));
            if (earlierExtension.has(PanelPositionOverrides.MEMBER)) {
                own.putIfAbsent(PanelPositionOverrides.MEMBER, earlierExtension.get(PanelPositionOverrides.MEMBER));
            }
        }
    }

    static ObjectNode extensionOf(ObjectNode document) {
        return document.path(Panel.EXTENSION) instanceof ObjectNode own ? own : document.putObject(Panel.EXTENSION);
    }
}
