package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.DashboardEditor;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.UUID;

/** Adding, changing and removing one widget. */
record WidgetRoutes(PathResolver lookup, Routes routes) {

    void add() {
        routes.post("/{id}/widgets", this::addWidget);
        routes.put("/{id}/widgets/{widgetId}", this::updateWidget);
        routes.delete(
                "/{id}/widgets/{widgetId}",
                call -> call.at(lookup.editor(call)
                                .removeWidget(PathResolver.widgetId(call))
                                .version())
                        .noContent());
    }

    private void addWidget(Call call) {
        DashboardEditor editor = lookup.editor(call);
        JsonMembers body = call.body();
        var added = editor.addWidget(body.finish(WidgetRequests.spec(body, editor.nextPosition())));
        String location = routes.publicPath(call.context()) + "/" + call.path("id") + "/widgets/"
                + added.widget().id();
        call.at(added.version()).created(location, DashboardBodies.widget(added.widget()));
    }

    private void updateWidget(Call call) {
        DashboardEditor editor = lookup.editor(call);
        UUID widgetId = PathResolver.widgetId(call);
        JsonMembers body = call.body();
        var updated = editor.updateWidget(widgetId, body.finish(WidgetRequests.edit(body)));
        call.at(updated.version()).ok(DashboardBodies.widget(updated.widget()));
    }
}
