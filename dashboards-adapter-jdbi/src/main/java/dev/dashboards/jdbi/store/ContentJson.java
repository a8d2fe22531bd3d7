package dev.dashboards.jdbi.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodExpression;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a version's content. Every later release must read what an earlier one wrote, so the member
 * names are spelled out here rather than taken from the domain's records.
 */
final class ContentJson {

    private static final JsonMapper MAPPER = new JsonMapper();

    private ContentJson() {}

    static String write(Content content) {
        ObjectNode json = MAPPER.createObjectNode()
                .put("name", content.name())
                .put("columns", content.layout().columns())
                .put("rowHeight", content.layout().rowHeight())
                .put("rows", content.layout().rows())
                .put("defaultPeriod", Objects.toString(content.defaultPeriodExpression(), null))
                .put(
                        "timeZone",
                        content.timeZone() == null ? null : content.timeZone().getId());
        ArrayNode widgets = json.putArray("widgets");
        content.widgets().forEach(widget -> write(widget, widgets.addObject()));
        if (!content.tabs().isEmpty()) {
            ArrayNode tabs = json.putArray("tabs");
            content.tabs()
                    .forEach(tab -> tabs.addObject().put("name", tab.name()).put("title", tab.title()));
        }
        Document document = content.document();
        if (document != null) {
            document.tags().forEach(json.putArray("tags")::add);
            ObjectNode panels = json.putObject("panels");
            // In one order on every server, so that versions share the chunks of it.
            new TreeMap<>(document.panels()).forEach((id, pointer) -> panels.put(id.toString(), pointer));
        }
        return json.toString();
    }

    static Content read(String text, @Nullable String document) {
        JsonNode json;
        try {
            json = MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A stored version is not JSON.", e);
        }
        return new Content(
                json.path("name").asText(),
                new Layout(
                        json.path("columns").intValue(),
                        json.path("rowHeight").intValue(),
                        json.path("rows").intValue()),
                null,
                Optional.ofNullable(json.path("timeZone").textValue())
                        .map(ZoneId::of)
                        .orElse(null),
                json.path("widgets").valueStream().map(ContentJson::widgetOf).toList(),
                document == null ? null : documentOf(document, json),
                Optional.ofNullable(json.path("defaultPeriod").textValue())
                        .flatMap(PeriodExpression::parse)
                        .orElse(null),
                json.path("tabs")
                        .valueStream()
                        .map(tab -> new DashboardTab(
                                tab.path("name").asText(), tab.path("title").asText()))
                        .toList());
    }

    private static Document documentOf(String document, JsonNode content) {
        Map<UUID, String> panels = new HashMap<>();
        content.path("panels").forEachEntry((id, pointer) -> panels.put(UUID.fromString(id), pointer.asText()));
        return new Document(
                document,
                panels,
                content.path("tags").valueStream().map(JsonNode::asText).toList());
    }

    private static void write(Widget widget, ObjectNode json) {
        WidgetSpec spec = widget.spec();
        json.put("id", widget.id().toString())
                .put("slug", widget.slug())
                .put("kind", spec.kind())
                .put("position", spec.position())
                .put("width", spec.width())
                .put("height", spec.height())
                .put("titleKey", spec.titleKey())
                .put("config", spec.configJson())
                .put("metric", spec.metricName())
                .put("query", spec.queryName())
                .put("permission", spec.requiredPermission());
        if (spec.tab() != null) {
            json.put("tab", spec.tab());
        }
        Corner corner = spec.corner();
        if (corner != null) {
            json.put("x", corner.x()).put("y", corner.y());
        }
    }

    private static Widget widgetOf(JsonNode json) {
        return new Widget(
                UUID.fromString(json.path("id").asText()),
                json.path("slug").textValue(),
                WidgetSpec.builder(
                                json.path("kind").asText(),
                                json.path("titleKey").asText())
                        .position(json.path("position").intValue())
                        .corner(
                                json.has("x")
                                        ? new Corner(
                                                json.path("x").intValue(),
                                                json.path("y").intValue())
                                        : null)
                        .size(json.path("width").intValue(), json.path("height").intValue())
                        .configJson(json.path("config").asText())
                        .metric(json.path("metric").textValue())
                        .query(json.path("query").textValue())
                        .requiredPermission(json.path("permission").textValue())
                        .tab(json.path("tab").textValue())
                        .build());
    }
}
