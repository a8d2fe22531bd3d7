package dev.dashboards.http.internal.versions;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.dashboards.application.DashboardFinder;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.internal.text.CaseFolding;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grafana's search. Scripts delete what it finds, so a parameter only ever narrows it, and the query matches titles alone. */
record SearchRoutes(Dashboards dashboards, Routes root) {
    private static final int DEFAULT_LIMIT = 1_000;
    private static final int MAX_LIMIT = 5_000;
    private static final String DASHBOARD = "dash-db";
    private static final String FOLDER = "dash-folder";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record HitBody(
            long id,
            String uid,
            String title,
            String url,
            String type,
            List<String> tags,
            boolean isStarred,
            @Nullable Long folderId,
            @Nullable String folderUid,
            @Nullable String folderTitle) {}

    void addTo(Routes routes) {
        routes.get("/search", this::search);
        routes.get(
                "/dashboards/tags",
                call -> call.ok(dashboards.find(call.caller()).tags()));
    }

    private void search(Call call) {
        DashboardFinder finder = dashboards.find(call.caller());
        var parameters = new QueryParameters(call.context());
        int limit =
                Math.min(parameters.integer("limit").filter(given -> given != 0).orElse(DEFAULT_LIMIT), MAX_LIMIT);
        int page = parameters.integer("page").filter(given -> given != 0).orElse(1);
        Search search = parameters.finish(() -> new Search(
                null,
                parameters.text("query").orElse(""),
                parameters.texts("tag"),
                parameters
                        .anyOf("dashboardUIDs")
                        .or(() -> parameters.anyOf("dashboardUID"))
                        .orElse(null),
                (page - 1L) * limit,
                limit,
                new SearchCriteria(
                        "",
                        parameters.anyNumberOf("dashboardIds").orElse(null),
                        folderUids(call, parameters).orElse(null),
                        parameters.flag("starred"))));
        call.ok(
                switch (parameters.text("type").orElse(DASHBOARD)) {
                    case DASHBOARD -> dashboardHits(call, finder.search(search).items());
                    case FOLDER -> folderHits(call, search);
                    default -> List.of();
                });
    }

    private Optional<Set<String>> folderUids(Call call, QueryParameters parameters) {
        // Clients send an empty uid for the General folder.
        Optional<Set<String>> named = Optional.of(call.context().queryParams("folderUIDs"))
                .filter(uids -> !uids.isEmpty())
                .map(uids -> uids.stream()
                        .map(uid -> uid.isEmpty() ? Folder.GENERAL : uid)
                        .collect(Collectors.toSet()));
        return parameters
                .anyNumberOf("folderIds")
                .map(numbers -> Stream.concat(
                                numbers.contains(0L) ? Stream.of(Folder.GENERAL) : Stream.empty(),
                                dashboards.folders(call.caller()).list().stream()
                                        .filter(folder -> numbers.contains(folder.number()))
                                        .map(Folder::uid))
                        .filter(uid -> named.map(uids -> uids.contains(uid)).orElse(true))
                        .collect(Collectors.toSet()))
                .or(() -> named);
    }

    private List<HitBody> dashboardHits(Call call, List<Summary> found) {
        Map<String, Folder> folders = dashboards.folders(call.caller()).of(found);
        Set<UUID> starred = dashboards.stars(call.caller()).among(found);
        return found.stream()
                .map(hit -> {
                    Optional<Folder> folder =
                            Optional.ofNullable(hit.folderUid()).map(folders::get);
                    return new HitBody(
                            hit.identity().number(),
                            hit.identity().uid(),
                            hit.name(),
                            SaveBody.urlOf(hit, root.publicPath(call.context())),
                            DASHBOARD,
                            hit.tags(),
                            starred.contains(hit.identity().id()),
                            folder.map(Folder::number).orElse(null),
                            hit.folderUid(),
                            folder.map(Folder::title).orElse(null));
                })
                .toList();
    }

    /** A folder has no tag and no star, and is in no folder. */
    private List<HitBody> folderHits(Call call, Search search) {
        SearchCriteria criteria = search.criteria();
        if (!search.tags().isEmpty() || criteria.starredOnly() || !allows(criteria.folderUids(), Folder.GENERAL)) {
            return List.of();
        }
        return dashboards.folders(call.caller()).list().stream()
                .filter(folder -> CaseFolding.fold(folder.title()).contains(CaseFolding.fold(search.text())))
                .filter(folder -> allows(search.uids(), folder.uid()) && allows(criteria.numbers(), folder.number()))
                .skip(search.offset())
                .limit(search.limit())
                .map(folder -> new HitBody(
                        folder.number(),
                        folder.uid(),
                        folder.title(),
                        FolderRoutes.urlOf(folder, root.publicPath(call.context())),
                        FOLDER,
                        List.of(),
                        false,
                        null,
                        null,
                        null))
                .toList();
    }

    private static <T> boolean allows(@Nullable Set<T> only, T value) {
        return only == null || only.contains(value);
    }
}
