package dev.dashboards.http;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.internal.dashboards.DashboardsApi;
import dev.dashboards.http.internal.exchange.Door;
import dev.dashboards.http.internal.exchange.Problems;
import dev.dashboards.http.internal.exchange.RateLimit;
import dev.dashboards.http.internal.exchange.Refusal;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.grids.GridsApi;
import dev.dashboards.http.internal.meta.Health;
import dev.dashboards.http.internal.meta.OpenApi;
import dev.dashboards.http.internal.registrations.RegistrationsApi;
import dev.dashboards.http.internal.shares.LinkDoor;
import dev.dashboards.http.internal.shares.SharesApi;
import dev.dashboards.http.internal.versions.VersionsApi;
import dev.dashboards.http.internal.web.Pages;
import dev.dashboards.http.internal.web.ViewerRoute;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.plugin.Plugin;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the APIs, the pages and {@code /openapi.json} to a Javalin server. It registers routes and nothing else: the
 * host's exception handlers and JSON mapper are neither used nor changed.
 *
 * <pre>{@code
 * Javalin.start(config -> config.registerPlugin(
 *         new DashboardsPlugin(dashboards, request -> callerOf(request), new HttpOptions().basePath("/analytics"))));
 * }</pre>
 */
public final class DashboardsPlugin extends Plugin<Void> {

    private final Dashboards dashboards;
    private final Authenticator authenticator;
    private final HttpOptions options;

    public DashboardsPlugin(Dashboards dashboards, Authenticator authenticator) {
        this(dashboards, authenticator, new HttpOptions());
    }

    public DashboardsPlugin(Dashboards dashboards, Authenticator authenticator, HttpOptions options) {
        this.dashboards = dashboards;
        this.authenticator = authenticator;
        this.options = options;
    }

    /** Answers a request that no route matched as a problem, for a host whose whole server this is. */
    public static void replyWithProblem(Context request, int status, String detail) {
        Problems.reply(request, new Refusal(status, detail));
    }

    /** Whether a page of another origin made a browser send the request, for a host's own cookie routes. */
    public static boolean isCrossSite(Context request) {
        return Door.isForged(request);
    }

    @Override
    public void onStart(JavalinState state) {
        var door = new Door(authenticator::authenticate, new RateLimit(options.requestsPerMinute), options.signInHint);
        var root = new Routes(state.routes, options.basePath, door, Problems::reply);
        Routes api = root.under(options.routePrefix);

        new ViewerRoute(dashboards, options.signOutUrl, List.copyOf(options.mapProviders)).addTo(api);
        DashboardsApi.addTo(api, dashboards);
        VersionsApi.addTo(root, dashboards);
        var links = new LinkDoor(dashboards, new RateLimit(options.publicRequestsPerMinute));
        SharesApi.addTo(root, dashboards, links);
        new GridsApi(dashboards, root, options.routePrefix).add();
        new RegistrationsApi(dashboards, new RateLimit(options.registrationsPerMinute)).addTo(root);
        new Pages(dashboards, links, root, options.routePrefix).add();

        List<String> described = new ArrayList<>(List.of("dashboards", "versions", "shares", "grids", "registrations"));
        if (options.healthVersion != null) {
            new Health(dashboards, options.healthVersion).addTo(root);
            described.add("health");
        }
        new OpenApi(described, options.routePrefix).addTo(root);
    }

    @Override
    public boolean repeatable() {
        return true;
    }
}
