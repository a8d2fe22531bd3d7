package dev.dashboards.http.internal.grids;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.page.PageDefinition;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads any JSON object as a request. A value of the wrong type becomes one that the grid's rules refuse. */
final class GridRequests {

    private static final BigDecimal LARGEST = BigDecimal.valueOf(Integer.MAX_VALUE);

    private GridRequests() {}

    static GridRequest read(ObjectNode body, String basePath) {
        JsonNode links = body.path("_links");
        JsonNode page = links.has("page") ? links.path("page") : links.path("scope");
        JsonNode widgets = body.path("widgets");
        List<JsonNode> items = widgets.isArray() ? widgets.valueStream().toList() : List.of(MissingNode.getInstance());
        return new GridRequest(
                page.isMissingNode() ? null : pageOf(page.path("href").asText(""), basePath),
                count(body.path("rowCount")),
                count(body.path("columnCount")),
                widgets.isMissingNode()
                        ? null
                        : items.stream().map(GridRequests::widget).toList());
    }

    /** The built-in page is also known by the path at which it is served. */
    static String pageOf(String href, String basePath) {
        return href.equals(basePath + PageDefinition.MY_PAGE) ? PageDefinition.MY_PAGE : href;
    }

    private static GridWidget widget(JsonNode json) {
        var lines = new GridWidget.Lines(
                whole(json.path("startRow")),
                whole(json.path("endRow")),
                whole(json.path("startColumn")),
                whole(json.path("endColumn")));
        String titleKey = text(json, "titleLocalizationKey");
        return new GridWidget(
                Uuids.parse(json.path("id").asText()).orElse(null),
                requireNonNullElse(json.path("identifier").textValue(), ""),
                lines,
                json.hasNonNull("options") ? json.path("options").toString() : null,
                // With an id, the title is the one that a GET rendered, perhaps in another language.
                titleKey != null || json.hasNonNull("id") ? titleKey : text(json, "title"),
                text(json, "metricName"),
                text(json, "queryName"),
                text(json, "requiredPermission"));
    }

    private static @Nullable String text(JsonNode json, String name) {
        JsonNode value = json.path(name);
        return value.isContainerNode() ? value.toString() : value.asText(null);
    }

    private static @Nullable Integer count(JsonNode json) {
        return json.isMissingNode() ? null : requireNonNullElse(whole(json), 0);
    }

    private static @Nullable Integer whole(JsonNode json) {
        return json.isNumber() && json.canConvertToExactIntegral()
                ? json.decimalValue().min(LARGEST).max(LARGEST.negate()).intValue()
                : null;
    }
}
