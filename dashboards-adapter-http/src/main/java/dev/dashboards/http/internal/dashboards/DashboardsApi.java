package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.stream.Streams;

/** The routes of the dashboards API. */
public final class DashboardsApi {

    private DashboardsApi() {}

    public static void addTo(Routes routes, Dashboards dashboards, Streams streams) {
        var lookup = new PathResolver(dashboards);
        // Javalin takes the first route that matches, so those with fixed names come before those with an id.
        new CatalogRoutes(dashboards).addTo(routes);
        new FindingRoutes(dashboards, lookup).addTo(routes);
        new DashboardRoutes(dashboards, lookup, routes).add();
        new WidgetRoutes(lookup, routes).add();
        new RenderRoutes(dashboards, lookup, streams).addTo(routes);
    }
}
