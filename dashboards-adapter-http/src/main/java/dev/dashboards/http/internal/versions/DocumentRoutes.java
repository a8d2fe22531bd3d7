package dev.dashboards.http.internal.versions;

import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.RawJson;
import dev.dashboards.http.internal.exchange.Routes;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saving, reading and deleting whole documents. */
record DocumentRoutes(Dashboards dashboards, Routes root) {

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
            long folderId,
            String folderUid,
            String folderTitle,
            boolean isStarred) {}

    private record DocumentBody(RawJson dashboard, MetaBody meta) {}

    private record DeletedBody(String title, String uid, String message) {}

    void addTo(Routes routes) {
        routes.post("/dashboards/db", this::save);
        routes.get("/dashboards/uid/{uid}", this::read);
        routes.delete("/dashboards/uid/{uid}", this::delete);
    }

    private void save(Call call) {
        SaveRequest request = SaveRequest.read(call.document());
        Summary saved = dashboards.saveDocument(
                call.caller(), request.document(), request.overwrite(), request.message(), folderOf(request, call));
        call.at(saved.version()).ok(SaveBody.of(saved, root.publicPath(call.context())));
    }

    /** Null leaves the dashboard where it is. As in Grafana, a uid wins over an id, and the id 0 is no folder. */
    private @Nullable String folderOf(SaveRequest request, Call call) {
        Integer number = request.folderId();
        String uid = request.folderUid();
        // Clients that copy dashboards from Grafana send its folders, which mean nothing to a tenant who has none.
        if ((number == null && uid == null)
                || !dashboards.folders(call.caller()).areInUse()) {
            return null;
        }
        if (number == null || (uid != null && !uid.isEmpty())) {
            return uid;
        }
        return number == 0
                ? ""
                : dashboards
                        .folders(call.caller())
                        .findByNumber(number)
                        .orElseThrow(() -> new InvalidInputException("folderId", "names no folder"))
                        .uid();
    }

    /** Only texts, so that the body's tree is gone before the save builds its own. */
    private record SaveRequest(
            String document,
            boolean overwrite,
            String message,
            @Nullable String folderUid,
            @Nullable Integer folderId) {
        static SaveRequest read(JsonMembers body) {
            boolean overwrite = body.flag("overwrite").orElse(false);
            String message = body.optionalText("message").orElse("");
            String folderUid = body.optionalText("folderUid").orElse(null);
            Integer folderId = body.optionalInteger("folderId").orElse(null);
            body.require(body.present("dashboard").isPresent(), "dashboard", "is required");
            return new SaveRequest(
                    body.finish(body.object("dashboard")).toString(), overwrite, message, folderUid, folderId);
        }
    }

    private void read(Call call) {
        DashboardView view = dashboards.view(call.caller(), DashboardRef.uid(call.path("uid")));
        Summary summary = view.summary();
        Optional<Folder> folder = dashboards.folders(call.caller()).of(List.of(summary)).values().stream()
                .findAny();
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
                folder.map(Folder::number).orElse(0L),
                folder.map(Folder::uid).orElse(""),
                folder.map(Folder::title).orElse("General"),
                !dashboards.stars(call.caller()).among(List.of(summary)).isEmpty());
        call.at(summary.version()).ok(new DocumentBody(new RawJson(view.document()), meta));
    }

    private void delete(Call call) {
        Summary deleted = call.matching(dashboards.edit(call.caller(), DashboardRef.uid(call.path("uid"))))
                .deleteInAnyStatus();
        call.ok(new DeletedBody(deleted.name(), deleted.identity().uid(), "Dashboard " + deleted.name() + " deleted"));
    }

    private String urlOf(Summary summary, Call call) {
        return SaveBody.urlOf(summary, root.publicPath(call.context()));
    }
}
