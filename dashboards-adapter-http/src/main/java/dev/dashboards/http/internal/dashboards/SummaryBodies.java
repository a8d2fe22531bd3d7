package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Summaries as the API sends them to one caller, with the titles of their folders and that caller's stars. */
record SummaryBodies(Map<String, Folder> folders, Set<UUID> starred) {
    static SummaryBodies of(Dashboards dashboards, Caller caller, List<Summary> summaries) {
        return new SummaryBodies(
                dashboards.folders(caller).of(summaries),
                dashboards.stars(caller).among(summaries));
    }

    /** For a dashboard that the caller has just changed or created. */
    static Map<String, @Nullable Object> managed(Dashboards dashboards, Caller caller, Summary summary) {
        return of(dashboards, caller, List.of(summary)).body(summary, true);
    }

    Map<String, @Nullable Object> body(Summary summary, boolean canManage) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("id", summary.identity().id());
        body.put("number", summary.identity().number());
        body.put("uid", summary.identity().uid());
        body.put("version", summary.version());
        body.put("name", summary.name());
        body.put("slug", summary.slug());
        body.put("category", summary.origin().category());
        body.put("status", summary.status());
        body.put("isSystem", summary.origin().isSystem());
        body.put("sourceDefinitionName", summary.origin().definitionName());
        body.put("sourceDefinitionVersion", summary.origin().definitionVersion());
        body.put("widgetCount", summary.widgetCount());
        PageBinding page = summary.identity().page();
        body.put("page", page == null ? null : page.path());
        body.put("canManage", canManage);
        body.put("updatedAt", summary.updated().at());
        Folder folder = summary.folderUid() == null ? null : folders.get(summary.folderUid());
        body.put("tags", summary.tags());
        body.put("folderUid", summary.folderUid());
        body.put("folderTitle", folder == null ? null : folder.title());
        body.put("starred", starred.contains(summary.identity().id()));
        return body;
    }
}
