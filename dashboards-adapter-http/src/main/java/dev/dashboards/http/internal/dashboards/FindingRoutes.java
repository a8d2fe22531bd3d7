package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.DashboardEditor;
import dev.dashboards.application.DashboardFinder;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.List;

/** Listing dashboards, and setting what they are found by: folders, tags and stars. */
record FindingRoutes(Dashboards dashboards, PathResolver lookup) {
    private record PageBody(List<?> items, long totalCount, int page, int pageSize) {}

    void addTo(Routes routes) {
        routes.get("", this::list);
        routes.get("/tags", call -> call.ok(dashboards.find(call.caller()).tags()));
        routes.put("/{id}/star", call -> star(call, true));
        routes.delete("/{id}/star", call -> star(call, false));
        routes.put("/{id}/folder", this::move);
        routes.put("/{id}/tags", this::setTags);
    }

    private void list(Call call) {
        DashboardFinder finder = dashboards.find(call.caller());
        var parameters = new QueryParameters(call.context());
        boolean starredOnly = parameters.flag("starred");
        Listing listing = parameters.finish(() -> new Listing(
                parameters
                        .parsed(
                                "status",
                                name -> WireNames.parse(Status.class, name),
                                WireNames.mustBeOneOf(Status.class))
                        .orElse(null),
                parameters.text("query").orElse(""),
                parameters.integer("page").orElse(0),
                parameters.integer("pageSize").orElse(Listing.DEFAULT_PAGE_SIZE)));
        Page<Summary> page = finder.search(new Search(
                listing.status(),
                "",
                parameters.texts("tag"),
                parameters.anyOf("uid").orElse(null),
                (long) listing.page() * listing.pageSize(),
                listing.pageSize(),
                new SearchCriteria(
                        listing.text(), null, parameters.anyOf("folderUid").orElse(null), starredOnly)));
        var bodies = SummaryBodies.of(dashboards, call.caller(), page.items());
        call.ok(new PageBody(
                page.items().stream()
                        .map(found -> bodies.body(found, finder.canManage(found)))
                        .toList(),
                page.totalCount(),
                listing.page(),
                listing.pageSize()));
    }

    private void star(Call call, boolean isStarred) {
        dashboards.stars(call.caller()).set(PathResolver.ref(call), isStarred);
        call.noContent();
    }

    private void move(Call call) {
        DashboardEditor editor = lookup.editor(call);
        JsonMembers body = call.body();
        body.require(body.has("folderUid"), "folderUid", "is required; null is no folder");
        reply(
                call,
                editor.moveToFolder(
                        body.finish(() -> body.optionalText("folderUid").orElse(""))));
    }

    private void setTags(Call call) {
        DashboardEditor editor = lookup.editor(call);
        JsonMembers body = call.body();
        body.require(body.present("tags").isPresent(), "tags", "is required");
        reply(call, editor.setTags(body.finish(() -> body.texts("tags"))));
    }

    private void reply(Call call, Summary summary) {
        call.at(summary.version()).ok(SummaryBodies.managed(dashboards, call.caller(), summary));
    }
}
