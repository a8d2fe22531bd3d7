package dev.dashboards.http.internal.grids;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.GridView;
import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.http.internal.exchange.RawJson;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Grids and lists of them as HAL. */
record GridBodies(String basePath, String routePrefix, Locale locale) {

    ObjectNode grid(GridView grid) {
        DashboardView view = grid.dashboard();
        Summary summary = view.summary();
        String self = pathOf(summary.identity().number());
        ObjectNode body = typed("Grid")
                .put("id", summary.identity().number())
                .put("rowCount", grid.rowCount())
                .put("columnCount", grid.columnCount());
        Map<UUID, String> titles = view.titles(locale);
        Map<UUID, String> headings = view.headings(locale);
        body.putArray("widgets")
                .addAll(grid.widgets().stream()
                        .map(widget -> widget(widget)
                                .put("title", titles.get(widget.id()))
                                .put("heading", headings.get(widget.id())))
                        .toList());
        body.put("createdAt", view.created().at().toString())
                .put("updatedAt", summary.updated().at().toString());
        linkPage(body, grid.page());
        link(body, "self", self);
        link(
                body,
                "dashboard",
                basePath + routePrefix + "/" + summary.identity().id());
        if (view.canManage()) {
            link(body, "updateImmediately", self).put("method", "patch");
            link(body, "update", self + "/form").put("method", "post");
            link(body, "delete", self).put("method", "delete");
        }
        return body;
    }

    ObjectNode collection(Page<GridView> grids, GridQuery query) {
        ObjectNode body = typed("Collection")
                .put("total", grids.totalCount())
                .put("count", grids.items().size())
                .put("pageSize", query.pageSize())
                .put("offset", query.offset());
        body.withArray("/_embedded/elements")
                .addAll(grids.items().stream().map(this::grid).toList());
        link(body, "self", path() + query.at(query.offset(), query.pageSize()));
        link(body, "jumpTo", path() + query.at("%7Boffset%7D", query.pageSize()))
                .put("templated", true);
        link(body, "changeSize", path() + query.at(query.offset(), "%7Bsize%7D"))
                .put("templated", true);
        if (query.offset() > 1) {
            link(body, "previousByOffset", path() + query.at(query.offset() - 1, query.pageSize()));
        }
        if (query.pageSize() > 0 && query.skipped() + query.pageSize() < grids.totalCount()) {
            link(body, "nextByOffset", path() + query.at(query.offset() + 1, query.pageSize()));
        }
        link(body, "createForm", path() + "/form").put("method", "post");
        link(body, "createImmediately", path()).put("method", "post");
        return body;
    }

    String path() {
        return basePath + GridsApi.PATH;
    }

    String pathOf(long number) {
        return path() + "/" + number;
    }

    static ObjectNode widget(GridWidget widget) {
        GridWidget.Lines lines = widget.lines();
        ObjectNode body = typed("GridWidget");
        Optional.ofNullable(widget.id()).ifPresent(id -> body.put("id", id.toString()));
        return body.put("identifier", widget.kind())
                .put("startRow", lines.startRow())
                .put("endRow", lines.endRow())
                .put("startColumn", lines.startColumn())
                .put("endColumn", lines.endColumn())
                .putPOJO("options", new RawJson(requireNonNullElse(widget.configJson(), "{}")))
                .put("titleLocalizationKey", widget.titleKey())
                .put("metricName", widget.metricName())
                .put("queryName", widget.queryName())
                .put("requiredPermission", widget.requiredPermission());
    }

    static ObjectNode typed(String type) {
        return JsonNodeFactory.instance.objectNode().put("_type", type);
    }

    static ObjectNode link(ObjectNode body, String name, String href) {
        return body.withObjectProperty("_links").putObject(name).put("href", href);
    }

    static void linkPage(ObjectNode body, String page) {
        link(body, "page", page).put("type", "text/html");
    }
}
