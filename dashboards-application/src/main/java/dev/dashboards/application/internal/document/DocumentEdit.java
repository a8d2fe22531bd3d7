package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Carries an edit of the content over to its document, and touches nothing else there. */
final class DocumentEdit {

    private DocumentEdit() {}

    static DocumentTree apply(DocumentTree document, Content before, Content after) {
        ObjectNode json = document.json();
        if (!after.name().equals(before.name())) {
            json.put("title", after.name());
        }
        // From the last, so that a panel is gone before the row that it is folded into hands over its panels.
        List<UUID> ids = new ArrayList<>(document.panels().keySet());
        Collections.reverse(ids);
        Set<UUID> moved = new HashSet<>();
        for (UUID id : ids) {
            Panel panel = document.panelOf(id);
            if (after.widget(id)
                    .filter(kept -> DocumentTabs.holds(panel, before, kept, after))
                    .isEmpty()) {
                panel.remove();
                moved.add(id);
            }
        }
        var tabs = new DocumentTabs(json, after.tabs());

        IdentityHashMap<JsonNode, UUID> widgetOf = new IdentityHashMap<>();
        for (PlacedWidget placed : after.placedWidgets()) {
            Widget widget = placed.widget();
            Optional<Widget> old = before.widget(widget.id());
            if (old.isPresent()) {
                Panel panel = document.panelOf(widget.id());
                if (moved.contains(widget.id())) {
                    NativePanels.place(panel.json(), placed.area());
                    tabs.panelsOn(after.tabOf(widget)).add(panel.json());
                }
                update(
                        panel,
                        old.get().spec(),
                        placed,
                        after.layout().columns() != before.layout().columns());
                widgetOf.put(panel.json(), widget.id());
            } else {
                ObjectNode panel = NativePanels.create(widget);
                NativePanels.write(panel, placed);
                tabs.panelsOn(after.tabOf(widget)).add(panel);
                widgetOf.put(panel, widget.id());
            }
        }
        var edited = DocumentTree.linking(json, panel -> widgetOf.get(panel.json()));
        writeExtension(edited, after);
        return edited;
    }

    private static void update(Panel panel, WidgetSpec was, PlacedWidget placed, boolean columnsChanged) {
        WidgetSpec is = placed.widget().spec();
        if (!is.titleKey().equals(was.titleKey())) {
            panel.json().put("title", is.titleKey());
        }
        if (panel.isForeign()) {
            GrafanaPanels.reconfigure(
                    panel, Trees.parse(was.configJson(), "dashboard"), Trees.parse(is.configJson(), "dashboard"));
        }
        if (!panel.isForeign() || !canHold(panel, was, is)) {
            NativePanels.write(panel.json(), placed);
            return;
        }
        Area area = placed.area();
        if (!Objects.equals(is.corner(), was.corner())) {
            NativePanels.gridPos(panel.json()).put("x", area.x()).put("y", area.y());
        }
        // A width that was cut to the old grid, or was a share of it, would be read differently on another.
        boolean widthWouldDrift = columnsChanged && !panel.gridPos("w").equals(Optional.of(is.width()));
        if (is.width() != was.width() || is.height() != was.height() || widthWouldDrift) {
            NativePanels.gridPos(panel.json()).put("w", area.width()).put("h", area.height());
        }
    }

    /** Whether Grafana's own members say all there is to say about the widget. */
    private static boolean canHold(Panel panel, WidgetSpec was, WidgetSpec is) {
        WidgetSpec read = GrafanaPanels.read(panel).build();
        return is.kind().equals(read.kind())
                && (is.corner() != null || was.corner() == null)
                && Stream.of(is.metricName(), is.queryName(), is.requiredPermission())
                        .allMatch(Objects::isNull)
                && (is.configJson().equals(was.configJson()) || Json.isSame(is.configJson(), read.configJson()));
    }

    private static void writeExtension(DocumentTree document, Content content) {
        ObjectNode json = document.json();
        ObjectNode own = DocumentTabs.extensionOf(json);
        own.remove(List.of(
                "layoutColumns",
                "layoutRowHeight",
                "layoutRows",
                "defaultPeriod",
                "timeZone",
                PanelPositionOverrides.MEMBER));
        if (!content.layout().equals(RequestedAreas.GRAFANA)) {
            own.put("layoutColumns", content.layout().columns())
                    .put("layoutRowHeight", content.layout().rowHeight());
        }
        if (content.layout().rows() > 0) {
            own.put("layoutRows", content.layout().rows());
        }
        Optional.ofNullable(content.defaultPeriodExpression())
                .ifPresent(period -> own.put("defaultPeriod", period.token()));
        Optional.ofNullable(content.timeZone()).ifPresent(zone -> own.put("timeZone", zone.getId()));
        if (document.panels().values().stream().anyMatch(Panel::isForeign)) {
            ObjectNode places = PanelPositionOverrides.needed(document, content);
            if (!places.isEmpty()) {
                own.set(PanelPositionOverrides.MEMBER, places);
            }
        }
        if (own.isEmpty()) {
            json.remove(Panel.EXTENSION);
        }
    }
}
