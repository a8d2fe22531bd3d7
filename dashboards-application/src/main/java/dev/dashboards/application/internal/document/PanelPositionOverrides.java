package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.grid.Corner;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Records the positions of panels that an edit did not touch, but that would be placed elsewhere if the document were
 * read again. The panels themselves stay unchanged, and an override lapses when its panel's own position changes.
 */
final class PanelPositionOverrides {

    static final String MEMBER = "places";

    private PanelPositionOverrides() {}

    static Optional<Corner> noted(ObjectNode document, Panel panel) {
        JsonNode place = document.path(Panel.EXTENSION).path(MEMBER).path(keyOf(panel));
        return LenientValues.integer(place.path("x"))
                .flatMap(x -> LenientValues.integer(place.path("y")).map(y -> new Corner(x, y)));
    }

    /** Empty if a fresh reading already puts every panel where its widget is. */
    static ObjectNode needed(DocumentTree document, Content content) {
        ObjectNode places = Trees.object();
        Content reread = DocumentReader.read(document);
        if (content.widgets().stream()
                .allMatch(widget -> Objects.equals(
                        widget.corner(),
                        reread.widget(widget.id()).orElseThrow().corner()))) {
            return places;
        }
        Map<String, Corner> wanted = new HashMap<>();
        Panel.byTab(document.panels().values()).stream()
                .flatMap(panels -> RequestedAreas.of(panels, content.layout().columns()).stream())
                .forEach(asked ->
                        wanted.put(asked.panel().pointer(), asked.area().corner()));
        for (Widget widget : content.widgets()) {
            Panel panel = document.panelOf(widget.id());
            Corner corner = widget.corner();
            if (panel.isForeign() && corner != null && !corner.equals(wanted.get(panel.pointer()))) {
                places.putObject(keyOf(panel)).put("x", corner.x()).put("y", corner.y());
            }
        }
        return places;
    }

    private static String keyOf(Panel panel) {
        return panel.id() + "@" + panel.declaredPlace();
    }
}
