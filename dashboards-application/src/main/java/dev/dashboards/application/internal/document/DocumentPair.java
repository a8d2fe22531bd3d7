package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Canonical;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.internal.version.Diff;
import dev.dashboards.domain.internal.version.Side;
import dev.dashboards.domain.version.DiffLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Two contents side by side with their documents, ready to be compared. */
public final class DocumentPair {

    private static final Set<String> IN_THE_CONTENT = Set.of("title", "panels", Panel.EXTENSION);

    private final Content before;
    private final Content after;

    /**
     * Each comparison opens the documents anew, and a diff only one at a time.
     *
     * @param isOneDashboard if not, no widget id is shared, so widgets are matched as on a save
     */
    public DocumentPair(Content base, Content changed, boolean isOneDashboard) {
        TreeMemory.reserve(base, changed);
        before = isOneDashboard ? base : withIdsOf(changed, base);
        after = changed;
    }

    private static Content withIdsOf(Content changed, Content base) {
        PanelMatcher identities = PanelMatcher.of(DocumentTree.of(changed).panels());
        DocumentTree baseDocument = DocumentTree.of(base);
        Map<String, UUID> matches =
                identities.match(List.copyOf(baseDocument.panels().values()));
        Map<String, UUID> ids = new HashMap<>();
        List<Widget> widgets = new ArrayList<>();
        for (Widget widget : base.widgets()) {
            String pointer = baseDocument.panelOf(widget.id()).pointer();
            UUID id = matches.getOrDefault(pointer, widget.id());
            ids.put(pointer, id);
            widgets.add(new Widget(id, widget.slug(), widget.spec()));
        }
        Document document = DocumentTree.linking(baseDocument.json(), panel -> ids.get(panel.pointer()))
                .close();
        return base.withTabs(base.tabs(), widgets).withDocument(document);
    }

    public Diff diff() {
        return Diff.between(sideOf(before, Canonical::text), sideOf(after, Canonical::text));
    }

    /** The same changes, with digests for the values of settings, which may be as large as the documents. */
    public Diff outline() {
        return Diff.between(sideOf(before, Canonical::digest), sideOf(after, Canonical::digest));
    }

    public void forEachLine(Consumer<DiffLine> action) {
        LineDiff.between(DocumentTree.of(before), DocumentTree.of(after), action);
    }

    private static Side sideOf(Content content, Function<JsonNode, String> form) {
        DocumentTree document = DocumentTree.of(content);
        ObjectNode settings = Trees.without(document.json(), IN_THE_CONTENT);
        if (document.json().path("rows") instanceof ArrayNode rows) {
            ArrayNode bare = settings.putArray("rows");
            rows.forEach(row -> bare.add(
                    row instanceof ObjectNode object ? Trees.without(object, Set.of("panels", "height")) : row));
        }
        Map<UUID, Side.Panel> panels = new HashMap<>();
        for (Widget widget : content.widgets()) {
            Panel panel = document.panelOf(widget.id());
            ObjectNode members = panel.settings();
            // A foreign panel's config only repeats its members.
            if (!panel.isForeign()) {
                Trees.parse(widget.spec().configJson(), "configJson")
                        .forEachEntry((name, value) -> members.set("config." + name, value));
            }
            panels.put(
                    widget.id(),
                    new Side.Panel(panel.isForeign() ? panel.declaredPlace() : null, textsOf(members, form)));
        }
        return new Side(content, textsOf(settings, form), panels);
    }

    private static Map<String, String> textsOf(ObjectNode members, Function<JsonNode, String> form) {
        return members.propertyStream()
                .collect(Collectors.toMap(Map.Entry::getKey, member -> form.apply(member.getValue())));
    }
}
