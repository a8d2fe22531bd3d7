package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.DashboardEditor;
import dev.dashboards.application.DashboardHistory;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.QueryParameters;
import java.util.UUID;

/** Finds what a path names. Handlers call it before they read a body, so 403 and 404 come before 400. */
record PathResolver(Dashboards dashboards) {

    /**
     * The newest version and the entry view, or those that the parameters {@code version} and {@code viewName} name.
     */
    DashboardView view(Call call) {
        return inView(call, atVersion(call));
    }

    DashboardView newest(Call call) {
        return dashboards.view(call.caller(), ref(call));
    }

    static DashboardView inView(Call call, DashboardView view) {
        return new QueryParameters(call.context())
                .text("viewName")
                .map(view::inView)
                .orElse(view);
    }

    private DashboardView atVersion(Call call) {
        var parameters = new QueryParameters(call.context());
        if (parameters.text("version").isEmpty()) {
            return newest(call);
        }
        DashboardHistory history = dashboards.history(call.caller(), ref(call));
        return history.view(
                parameters.finish(() -> parameters.integer("version").orElse(0)));
    }

    DashboardEditor editor(Call call) {
        return call.matching(dashboards.edit(call.caller(), ref(call)));
    }

    static UUID widgetId(Call call) {
        String widgetId = call.path("widgetId");
        return Uuids.parse(widgetId).orElseThrow(() -> Dashboard.widgetNotFound(call.path("id"), widgetId));
    }

    static DashboardRef ref(Call call) {
        return DashboardRef.id(Uuids.parse(call.path("id")).orElseThrow(() -> Dashboard.notFound(call.path("id"))));
    }
}
