package dev.dashboards.http.internal.versions;

import dev.dashboards.http.internal.exchange.RawJson;
import dev.dashboards.application.DashboardFinder;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Saving, reading, deleting and searching whole documents. */
record DocumentRoutes(Dashboards dashboards, Routes root) {

    private static final int DEFAULT_LIMIT = 1_000;
    private static final int MAX_LIMIT = 5_000;
    private static final String DASHBOARD = "dash-db";

    private record MetaBody(
            String slug,
            String url,
            int version,
            Instant created,
            Instant updated,
            String createdBy,
            String updatedBy,
            boolean canSave,
            boolean canEdit,
            int folderId,
            String folderUid) {}

    private record DocumentBody(RawJson dashboard, MetaBody meta) {}

    private record DeletedBody(String title, String uid, String message) {}

    private record HitBody(long id, String uid, String title, String url, String type, List<String> tags) {}

    void addTo(Routes routes) {
        routes.post("/dashboards/db", this::save);
        routes.get("/dashboards/uid/{uid}", this::read);
        routes.delete("/dashboards/uid/{uid}", this::delete);
        routes.get("/search", this::search);
        // There are no folders, but clients ask for them before they search.
        routes.get("/folders", call -> {
            dashboards.find(call.caller());
            call.ok(List.of());
        });
    }

    private void save(Call call) {
        SaveRequest request = SaveRequest.read(call.document());
        Summary saved =
                dashboards.saveDocument(call.caller(), request.document(), request.overwrite(), request.message());
        call.at(saved.version()).ok(SaveBody.of(saved, root.publicPath(call.context())));
    }

    /** Only texts, so that the body's tree is gone before the save builds its own. */
    private record SaveRequest(String document, boolean overwrite, String message) {
        static SaveRequest read(JsonMembers body) {
            boolean overwrite = body.flag("overwrite").orElse(false);
            String message = body.optionalText("message").orElse("");
            body.require(body.present("dashboard").isPresent(), "dashboard", "is required");
            return new SaveRequest(body.finish(body.object("dashboard")).toString(), overwrite, message);
        }
    }

    private void read(Call call) {
        DashboardView view = dashboards.view(call.caller(), DashboardRef.uid(call.path("uid")));
        Summary summary = view.summary();
        var meta = new MetaBody(
                summary.slug(),
                urlOf(summary, call),
                summary.version(),
                view.created().at(),
                summary.updated().at(),
                view.created().by(),
                summary.updated().by(),
                view.canManage(),
                view.canManage(),
                0,
                "");
        call.at(summary.version()).ok(new DocumentBody(new RawJson(view.document()), meta));
    }

    private void delete(Call call) {
        Summary deleted = call.matching(dashboards.edit(call.caller(), DashboardRef.uid(call.path("uid"))))
                .deleteInAnyStatus();
        call.ok(new DeletedBody(deleted.name(), deleted.identity().uid(), "Dashboard " + deleted.name() + " deleted"));
    }

    private void search(Call call) {
        DashboardFinder finder = dashboards.find(call.caller());
        var parameters = new QueryParameters(call.context());
        int limit =
                Math.min(parameters.integer("limit").filter(given -> given != 0).orElse(DEFAULT_LIMIT), MAX_LIMIT);
        int page = parameters.integer("page").filter(given -> given != 0).orElse(1);
        Set<String> uids = parameters.texts("dashboardUIDs");
        Search search = parameters.finish(() -> new Search(
                null,
                parameters.text("query").orElse(""),
                parameters.texts("tag"),
                uids.isEmpty() ? null : uids,
                (page - 1L) * limit,
                limit));
        List<Summary> found = parameters.text("type").orElse(DASHBOARD).equals(DASHBOARD)
                ? finder.search(search).items()
                : List.of();
        call.ok(found.stream()
                .map(hit -> new HitBody(
                        hit.identity().number(),
                        hit.identity().uid(),
                        hit.name(),
                        urlOf(hit, call),
                        DASHBOARD,
                        hit.tags()))
                .toList());
    }

    private String urlOf(Summary summary, Call call) {
        return SaveBody.urlOf(summary, root.publicPath(call.context()));
    }
}
