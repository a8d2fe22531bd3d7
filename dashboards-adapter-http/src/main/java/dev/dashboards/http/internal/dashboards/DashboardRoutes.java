package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.DashboardCreator;
import dev.dashboards.application.DashboardDetail;
import dev.dashboards.application.DashboardEditor;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DefinitionCopy;
import dev.dashboards.application.Resync;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creating, reading and changing whole dashboards. */
record DashboardRoutes(Dashboards dashboards, PathResolver lookup, Routes routes) {

    void addWithoutId() {
        routes.post("", this::createBlank);
        routes.post(
                "/from-definition/{name}",
                call -> created(call, dashboards.create(call.caller()).fromDefinition(call.path("name"))));
        routes.put("/from-definition/{name}", this::findOrImport);
        routes.get(
                "/by-uid/{uid}",
                call -> show(
                        call,
                        PathResolver.inView(call, dashboards.view(call.caller(), DashboardRef.uid(call.path("uid"))))));
    }

    void addWithId() {

        routes.get("/{id}", call -> show(call, lookup.view(call)));
        routes.get(
                "/{id}/fields",
                call -> call.ok(FieldBody.of(
                        lookup.view(call).filterableFields(new QueryParameters(call.context()).locale()))));
        routes.get(
                "/{id}/fields/{field}/values",
                call -> call.ok(lookup.view(call)
                        .suggestValues(
                                call.path("field"),
                                new QueryParameters(call.context()).text("text").orElse(""))));
        routes.get(
                "/{id}/palette",
                call -> call.ok(PaletteBodies.palette(
                        lookup.editor(call).palette(new QueryParameters(call.context()).locale()))));
        routes.put("/{id}", this::setNameAndLayout);
        routes.put("/{id}/content", this::replaceContent);
        routes.post("/{id}/duplicate", this::duplicate);
        routes.post("/{id}/resync", this::resync);
        routes.post("/{id}/publish", call -> summary(call, lookup.editor(call).publish()));
        routes.post("/{id}/archive", call -> summary(call, lookup.editor(call).archive()));
        routes.post("/{id}/restore", call -> summary(call, lookup.editor(call).restore()));
        routes.delete("/{id}", call -> {
            lookup.editor(call).delete();
            call.noContent();
        });
    }

    private void createBlank(Call call) {
        DashboardCreator creator = dashboards.create(call.caller());
        JsonMembers body = call.body();
        Optional<String> name = ContentRequest.name(body);
        String folderUid = body.optionalText("folderUid").orElse(null);
        Optional<DashboardCreator> tagged = body.attempt(() -> creator.tagged(body.texts("tags")));
        Layout layout = body.finish(() -> ContentRequest.layout(body).apply(Layout.DEFAULT));
        created(call, tagged.orElseThrow().inFolder(folderUid).blank(name.orElseThrow(), layout));
    }

    private void findOrImport(Call call) {
        DefinitionCopy copy = dashboards.findOrImport(call.caller(), call.path("name"));
        Summary found = copy.dashboard();
        if (copy.isNew()) {
            created(call, found);
        } else {
            boolean canManage =
                    call.caller().has(Permissions.MANAGE, found.identity().uid());
            call.at(found.version())
                    .ok(SummaryBodies.of(dashboards, call.caller(), List.of(found))
                            .body(found, canManage));
        }
    }

    private void duplicate(Call call) {
        DashboardRef original =
                DashboardRef.id(lookup.newest(call).summary().identity().id());
        DashboardCreator creator = dashboards.create(call.caller());
        JsonMembers body = call.body();
        Optional<String> name = body.optionalText("name");
        DashboardCreator filed = body.finish(
                () -> creator.inFolder(body.optionalText("folderUid").orElse(null)));
        created(call, filed.duplicate(original, name.orElse(null)));
    }

    private void setNameAndLayout(Call call) {
        DashboardEditor editor = lookup.editor(call);
        JsonMembers body = call.body();
        Optional<String> name = ContentRequest.name(body);
        Layout layout = body.finish(() -> new Layout(body.integer("layoutColumns"), body.integer("layoutRowHeight")));
        summary(call, editor.setNameAndLayout(name.orElseThrow(), layout));
    }

    private void replaceContent(Call call) {
        DashboardEditor editor = lookup.editor(call);
        var request = ContentRequest.read(call.document());
        Locale locale = new QueryParameters(call.context()).locale();
        DashboardDetail saved = editor.alsoSetting(request.folderUid(), request.tags())
                .replaceContentExactly(request.message(), request::applyTo);
        Map<String, @Nullable Object> body = detail(call, saved, Optional.empty(), locale);
        if (request.tabs() == null && !request.holdsAllTabs()) {
            body.put("widgets", DashboardBodies.widgetsOnFirstTab(saved));
        }
        call.ok(body);
    }

    /** A mistyped flag must not turn a trial into a change. */
    private void resync(Call call) {
        DashboardEditor editor = lookup.editor(call);
        var parameters = new QueryParameters(call.context());
        boolean dryRun = parameters.flag("dryRun");
        Locale locale = parameters.locale();
        Resync resync = dryRun ? editor.tryResync() : editor.resync();
        Map<String, @Nullable Object> body = detail(call, resync.dashboard(), Optional.empty(), locale);
        body.putAll(ResyncBodies.of(resync, dryRun));
        call.ok(body);
    }

    private void show(Call call, DashboardView view) {
        var parameters = new QueryParameters(call.context());
        DashboardDetail detail = parameters.flag("allTabs") ? view.detailOfAllTabs() : view.detail();
        call.ok(detail(call, detail, view.viewName(), parameters.locale()));
    }

    private void created(Call call, Summary summary) {
        call.at(summary.version())
                .created(
                        routes.publicPath(call.context()) + "/"
                                + summary.identity().id(),
                        SummaryBodies.managed(dashboards, call.caller(), summary));
    }

    private void summary(Call call, Summary summary) {
        call.at(summary.version()).ok(SummaryBodies.managed(dashboards, call.caller(), summary));
    }

    private Map<String, @Nullable Object> detail(
            Call call, DashboardDetail detail, Optional<String> viewName, Locale locale) {
        call.at(detail.summary().version());
        Map<String, @Nullable Object> body =
                DashboardBodies.detail(detail, SummaryBodies.of(dashboards, call.caller(), List.of(detail.summary())));
        body.putAll(DashboardBodies.lineage(
                dashboards.lineageOf(detail.summary(), locale),
                viewName,
                !detail.tabs().isEmpty()));
        return body;
    }
}
