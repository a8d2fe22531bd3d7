package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.rendering.EncodedWidgets;
import dev.dashboards.http.internal.stream.Streams;

/** The routes of the dashboards API. */
public final class DashboardsApi {

    private DashboardsApi() {}

    public static void addTo(Routes routes, Dashboards dashboards, Streams streams, EncodedWidgets encoded) {
        var lookup = new PathResolver(dashboards);
        var whole = new DashboardRoutes(dashboards, lookup, routes);
        // Javalin tries the routes in order and takes the first that matches. So those with fixed names come before
        // those with an id, and of these the renders, which are asked for most, come first.
        new CatalogRoutes(dashboards).addTo(routes);
        new FindingRoutes(dashboards, lookup).addTo(routes);
        whole.addWithoutId();
        new RenderRoutes(dashboards, lookup, streams, encoded).addTo(routes);
        whole.addWithId();
        new WidgetRoutes(lookup, routes).add();
    }
}
