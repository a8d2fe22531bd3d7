package dev.dashboards.http.internal.versions;

import dev.dashboards.application.Comparison;
import dev.dashboards.application.DashboardHistory;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.RawJson;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Listing, reading, restoring and comparing versions, by a dashboard's number or uid. */
record VersionRoutes(Dashboards dashboards, Routes root) {

    private static final int DEFAULT_LIMIT = 1_000;

    private record Side(DashboardRef dashboard, int version) {}

    void addTo(Routes routes) {
        addFor(routes.under("/dashboards/id/{number}"), call -> DashboardRef.number(call.number("number")));
        addFor(routes.under("/dashboards/uid/{uid}"), call -> DashboardRef.uid(call.path("uid")));
        routes.post("/dashboards/calculate-diff", this::compare);
    }

    private void addFor(Routes routes, Function<Call, DashboardRef> ref) {
        Function<Call, DashboardHistory> history = call -> dashboards.history(call.caller(), ref.apply(call));
        routes.get("/versions", call -> list(call, history.apply(call)));
        routes.get("/versions/{version}", call -> read(call, history.apply(call)));
        routes.post("/restore", call -> restore(call, history.apply(call)));
    }

    private static void list(Call call, DashboardHistory history) {
        var parameters = QueryParameters.splitAtQuestionMarks(call.context());
        int limit = parameters.integer("limit").filter(given -> given != 0).orElse(DEFAULT_LIMIT);
        int start = parameters.integer("start").orElse(0);
        call.ok(parameters.finish(() -> history.revisions(start, limit)).stream()
                .map(revision -> entryOf(history.identity(), revision))
                .toList());
    }

    private static void read(Call call, DashboardHistory history) {
        DashboardView view = history.view((int) Math.min(call.number("version"), Integer.MAX_VALUE));
        Map<String, Object> body = entryOf(history.identity(), view.revision());
        body.put("data", new RawJson(view.document()));
        call.ok(body);
    }

    private void restore(Call call, DashboardHistory history) {
        JsonMembers body = call.body();
        int version = body.finish(() -> body.integer("version"));
        Summary restored = call.seenVersions()
                .map(seen -> history.restoreIfVersion(version, seen))
                .orElseGet(() -> history.restore(version));
        call.at(restored.version()).ok(SaveBody.of(restored, root.publicPath(call.context())));
    }

    private void compare(Call call) {
        JsonMembers body = call.body();
        Optional<Side> base = side(body, "base");
        Optional<Side> changed = side(body, "new");
        String type = body.finish(() -> body.optionalText("diffType").orElse("basic"));
        Comparison found = historyOf(call, base.orElseThrow())
                .compare(
                        base.get().version(),
                        historyOf(call, changed.orElseThrow()),
                        changed.get().version());
        Comparison comparison =
                new QueryParameters(call.context()).text("locale").isPresent() ? found.in(call.locale()) : found;
        switch (type.toLowerCase(Locale.ROOT)) {
            case "delta" -> call.ok(DiffBodies.delta(comparison));
            case "json" -> call.html(page -> DiffBodies.lines(comparison, page));
            default -> call.html(page -> page.accept(DiffBodies.groups(comparison)));
        }
    }

    private DashboardHistory historyOf(Call call, Side side) {
        return dashboards.history(call.caller(), side.dashboard());
    }

    private static Optional<Side> side(JsonMembers body, String name) {
        body.require(body.present(name).isPresent(), name, "is required");
        return body.object(name).flatMap(side -> {
            int version = side.integer("version");
            return side.dashboard().map(dashboard -> new Side(dashboard, version));
        });
    }

    private static Map<String, Object> entryOf(Identity dashboard, Revision revision) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", revision.version());
        entry.put("dashboardId", dashboard.number());
        entry.put("uid", dashboard.uid());
        entry.put("parentVersion", revision.version() - 1);
        entry.put("restoredFrom", revision.restoredFrom());
        entry.put("version", revision.version());
        entry.put("created", revision.made().at());
        entry.put("createdBy", revision.made().by());
        entry.put("message", revision.message());
        return entry;
    }
}
