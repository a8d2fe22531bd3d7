package dev.dashboards.http.internal.versions;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.internal.exchange.GrafanaErrors;
import dev.dashboards.http.internal.exchange.Routes;

/** The routes of the versions API. */
public final class VersionsApi {

    private VersionsApi() {}

    public static void addTo(Routes root, Dashboards dashboards, String commit) {
        Routes api = root.under("/api");
        new ServerRoutes(dashboards, root, commit).addTo(api.withErrors(GrafanaErrors.saying("Not found")));
        new VersionRoutes(dashboards, root).addTo(api.withErrors(GrafanaErrors.saying("Dashboard version not found")));
        new DocumentRoutes(dashboards, root).addTo(api.withErrors(GrafanaErrors.saying("Dashboard not found")));
        new SearchRoutes(dashboards, root).addTo(api.withErrors(GrafanaErrors.saying("Dashboard not found")));
        new FolderRoutes(dashboards, root).addTo(api.withErrors(GrafanaErrors.saying("Folder not found")));
    }
}
