package dev.dashboards.http.internal.versions;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.Folders;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import java.time.Instant;
import java.util.List;

/** Grafana's folder routes, without nesting and without permissions of a folder's own. */
record FolderRoutes(Dashboards dashboards, Routes root) {
    private record ItemBody(long id, String uid, String title) {}

    private record FolderBody(
            long id,
            String uid,
            String title,
            String url,
            boolean hasAcl,
            boolean canSave,
            boolean canEdit,
            boolean canAdmin,
            boolean canDelete,
            String createdBy,
            Instant created,
            String updatedBy,
            Instant updated,
            int version) {}

    private record DeletedBody(long id, String title, String message) {}

    static String urlOf(Folder folder, String basePath) {
        return basePath + "/?folder=" + folder.uid();
    }

    void addTo(Routes routes) {
        routes.get("/folders", this::list);
        routes.post("/folders", this::create);
        routes.get(
                "/folders/id/{folderId}",
                call -> reply(
                        call,
                        folders(call)
                                .findByNumber(call.number("folderId"))
                                .orElseThrow(() -> Folder.notFound(call.path("folderId")))));
        routes.get("/folders/{folderUid}", call -> reply(call, folders(call).get(call.path("folderUid"))));
        routes.put("/folders/{folderUid}", this::rename);
        routes.delete("/folders/{folderUid}", call -> {
            Folder deleted = folders(call).delete(call.path("folderUid"));
            call.ok(new DeletedBody(deleted.number(), deleted.title(), "Folder deleted"));
        });
    }

    private void list(Call call) {
        List<Folder> all = folders(call).list();
        var parameters = new QueryParameters(call.context());
        int limit = parameters.integer("limit").filter(given -> given > 0).orElse(Folder.MAX_COUNT);
        int page = parameters.finish(
                () -> parameters.integer("page").filter(given -> given > 0).orElse(1));
        // A client that walks a tree asks for each folder's children.
        boolean asksForChildren = parameters
                .text("parentUid")
                .filter(uid -> !uid.equals(Folder.GENERAL))
                .isPresent();
        call.ok(all.stream()
                .skip((page - 1L) * limit)
                .limit(asksForChildren ? 0 : limit)
                .map(folder -> new ItemBody(folder.number(), folder.uid(), folder.title()))
                .toList());
    }

    private void create(Call call) {
        Folders folders = managed(call);
        JsonMembers body = call.body();
        String uid = body.optionalText("uid").filter(given -> !given.isEmpty()).orElse(null);
        body.require(
                body.optionalText("parentUid").orElse("").isEmpty(),
                "parentUid",
                "must be empty, as folders do not nest");
        reply(call, folders.create(uid, body.finish(() -> body.text("title"))));
    }

    private void rename(Call call) {
        Folders folders = managed(call);
        String uid = folders.get(call.path("folderUid")).uid();
        JsonMembers body = call.body();
        body.require(
                body.optionalText("uid")
                        .filter(given -> !given.isEmpty())
                        .orElse(uid)
                        .equals(uid),
                "uid",
                "cannot be changed");
        Integer seen = body.flag("overwrite").orElse(false)
                ? null
                : body.optionalInteger("version").orElse(0);
        reply(call, folders.rename(uid, body.finish(() -> body.text("title")), seen));
    }

    private Folders folders(Call call) {
        return dashboards.folders(call.caller());
    }

    /** Refuses before a body is read, so that 403 comes before 400. */
    private Folders managed(Call call) {
        dashboards.create(call.caller());
        return folders(call);
    }

    private void reply(Call call, Folder folder) {
        boolean canManage = folders(call).canManage();
        call.ok(new FolderBody(
                folder.number(),
                folder.uid(),
                folder.title(),
                urlOf(folder, root.publicPath(call.context())),
                false,
                canManage,
                canManage,
                canManage,
                canManage,
                folder.created().by(),
                folder.created().at(),
                folder.updated().by(),
                folder.updated().at(),
                folder.version()));
    }
}
