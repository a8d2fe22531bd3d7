package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A panel that holds a whole widget, so that its document copies the dashboard. */
final class NativePanels {

    private static final int MAX_PANEL_ID = 999_999_999;

    private NativePanels() {}

    /** Its id follows from the widget's, so it is the same in every version. */
    static ObjectNode create(Widget widget) {
        return Trees.object()
                .put("id", 1 + Math.floorMod(widget.id().getLeastSignificantBits(), MAX_PANEL_ID))
                .put("type", widget.spec().kind())
                .put("title", widget.spec().titleKey());
    }

    static void write(ObjectNode panel, PlacedWidget placed) {
        WidgetSpec spec = placed.widget().spec();
        Area area = placed.area();
        place(panel, area);
        ObjectNode own = panel.putObject(Panel.EXTENSION)
                .put("position", spec.position())
                .put("configJson", spec.configJson());
        BiConsumer<String, @Nullable String> optional =
                (name, value) -> Optional.ofNullable(value).ifPresent(text -> own.put(name, text));
        optional.accept("widgetType", spec.kind().equals(panel.path("type").textValue()) ? null : spec.kind());
        optional.accept("metricName", spec.metricName());
        optional.accept("queryName", spec.queryName());
        optional.accept("requiredPermission", spec.requiredPermission());
        optional.accept("slug", placed.widget().slug());
        if (spec.corner() == null) {
            // Whoever then changes gridPos to something else pins the widget there.
            own.putObject("flows").put("x", area.x()).put("y", area.y()).put("width", spec.width());
        }
    }

    static void place(ObjectNode panel, Area area) {
        gridPos(panel)
                .put("x", area.x())
                .put("y", area.y())
                .put("w", area.width())
                .put("h", area.height());
    }

    static ObjectNode gridPos(ObjectNode panel) {
        return panel.path("gridPos") instanceof ObjectNode gridPos ? gridPos : panel.putObject("gridPos");
    }

    /** Without its place and size. */
    static WidgetSpec.Builder read(Panel panel) {
        JsonNode own = panel.json().path(Panel.EXTENSION);
        String kind = own.path("widgetType").asText(panel.type());
        String config = own.path("configJson").isContainerNode()
                ? Trees.write(own.path("configJson"))
                : own.path("configJson").asText("{}");
        return WidgetSpec.builder(kind, GrafanaPanels.titleOf(panel, "Widget:" + kind))
                .position(own.path("position").asInt())
                .configJson(Json.checkConfig(config))
                .metric(own.path("metricName").asText(""))
                .query(own.path("queryName").asText(""))
                .requiredPermission(
                        own.path("requiredPermission").isContainerNode()
                                ? own.path("requiredPermission").toString()
                                : own.path("requiredPermission").asText(""));
    }

    static @Nullable String slugOf(Panel panel) {
        String slug = panel.json().path(Panel.EXTENSION).path("slug").textValue();
        return slug == null ? null : LenientValues.storableText(slug, WidgetSpec.MAX_TITLE_LENGTH);
    }

    /** The width that a widget asks for if it still flows, which may be more than the grid has. */
    static Optional<Integer> flowingWidth(Panel panel, int width, int columns) {
        JsonNode flows = panel.json().path(Panel.EXTENSION).path("flows");
        boolean unmoved = flows.isObject()
                && Stream.of("x", "y")
                        .allMatch(
                                axis -> LenientValues.integer(flows.path(axis)).equals(panel.gridPos(axis)));
        int asked = flows.path("width").asInt(width);
        return unmoved ? Optional.of(Math.min(asked, columns) == width ? asked : width) : Optional.empty();
    }
}
