package dev.dashboards.http.internal.versions;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.List;

/** What Grafana's clients ask of the server itself. */
record ServerRoutes(Dashboards dashboards, Routes root, String commit) {
    /** Clients choose routes and formats by it, so it is the release of Grafana whose API we follow, and not our own. */
    private static final String GRAFANA_VERSION = "11.0.0";

    private record BuildBody(String version, String commit, String edition) {}

    private record SettingsBody(BuildBody buildInfo, String appSubUrl) {}

    private record HomeDocumentBody(String title, List<Object> panels, int version) {}

    private record HomeMetaBody(String url, boolean isHome, boolean canSave, boolean canEdit) {}

    private record HomeBody(HomeDocumentBody dashboard, HomeMetaBody meta) {}

    void addTo(Routes routes) {
        routes.get(
                "/frontend/settings",
                call -> ofReader(call)
                        .ok(new SettingsBody(
                                new BuildBody(GRAFANA_VERSION, commit, "Dashboards"),
                                root.publicPath(call.context()))));
        // Our home page is the list of dashboards. Like Grafana's default, its document is stored nowhere.
        routes.get(
                "/dashboards/home",
                call -> ofReader(call)
                        .ok(new HomeBody(
                                new HomeDocumentBody("Home", List.of(), 0),
                                new HomeMetaBody(root.publicPath(call.context()) + "/", true, false, false))));
    }

    /** Refuses a caller who may read no dashboard. */
    private Call ofReader(Call call) {
        dashboards.find(call.caller());
        return call;
    }
}
