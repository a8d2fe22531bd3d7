package dev.dashboards.http;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.internal.dashboards.DashboardsApi;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.Capacity;
import dev.dashboards.http.internal.exchange.CorsPolicy;
import dev.dashboards.http.internal.exchange.Problems;
import dev.dashboards.http.internal.exchange.RateLimit;
import dev.dashboards.http.internal.exchange.RequestGuard;
import dev.dashboards.http.internal.exchange.RequestId;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.grids.GridsApi;
import dev.dashboards.http.internal.meta.Health;
import dev.dashboards.http.internal.meta.OpenApi;
import dev.dashboards.http.internal.meta.UnknownRoutes;
import dev.dashboards.http.internal.registrations.RegistrationsApi;
import dev.dashboards.http.internal.rendering.EncodedWidgets;
import dev.dashboards.http.internal.shares.ShareLinkGuard;
import dev.dashboards.http.internal.shares.SharesApi;
import dev.dashboards.http.internal.stream.Streams;
import dev.dashboards.http.internal.versions.VersionsApi;
import dev.dashboards.http.internal.web.Pages;
import dev.dashboards.http.internal.web.Scripts;
import dev.dashboards.http.internal.web.ViewerRoute;
import io.javalin.config.JavalinConfig;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.plugin.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/**
 * Adds the APIs, the pages and {@code /openapi.json} to a Javalin server. It registers routes, and ends its streams when the server stops. The
 * host's exception handlers and JSON mapper are neither used nor changed. One server can have several, each under a
 * base path of its own.
 *
 * <pre>{@code
 * Javalin.start(config -> config.registerPlugin(
 *         new DashboardsPlugin(dashboards, request -> callerOf(request), new HttpOptions().basePath("/analytics"))));
 * }</pre>
 */
public final class DashboardsPlugin extends Plugin<Void> {

    /** The key in SLF4J's MDC under which a request's id stands while it is handled. */
    public static final String REQUEST_ID = RequestId.KEY;

    private final Dashboards dashboards;
    private final Authenticator authenticator;
    private final HttpOptions options;

    /** Serves at the root, where the pages take {@code /}. A host with routes of its own sets a base path. */
    public DashboardsPlugin(Dashboards dashboards, Authenticator authenticator) {
        this(dashboards, authenticator, new HttpOptions());
    }

    /** Serves as the options say. They are read when Javalin starts the plugin, and later changes have no effect. */
    public DashboardsPlugin(Dashboards dashboards, Authenticator authenticator, HttpOptions options) {
        this.dashboards = requireNonNull(dashboards, "dashboards");
        this.authenticator = requireNonNull(authenticator, "authenticator");
        this.options = requireNonNull(options, "options");
    }

    /**
     * Makes the whole server answer unknown routes, and a {@link DashboardsException} from its own routes, with RFC
     * 9457 problems, or below {@code /api} in the format of the API there. Call it only for a server that holds nothing else.
     */
    public static void answerUnknownRoutes(JavalinConfig config) {
        config.http.prefer405over404 = true;
        config.routes.exception(
                HttpResponseException.class, (e, request) -> UnknownRoutes.reply(request, e.getStatus()));
        config.routes.exception(DashboardsException.class, (e, request) -> Problems.reply(request, ApiException.of(e)));
    }

    /** The id that the request's reply has as {@code X-Request-Id}: the one that it came with, or else a new one. */
    public static String requestId(Context request) {
        return RequestId.of(request);
    }

    /** Whether a page of another origin made a browser send the request, for a host's own cookie routes. */
    public static boolean isCrossSite(Context request) {
        return RequestGuard.isCrossSiteWrite(request);
    }

    @Override
    public void onStart(JavalinState state) {
        var guard = new RequestGuard(
                authenticator::authenticate, new RateLimit(options.requestsPerMinute), options.signInHint);
        UnknownRoutes.register(state, options.basePath, options.routePrefix);
        var capacity = new Capacity();
        state.events.serverStopping(capacity::beginStopping);
        var root = new Routes(
                state.routes,
                options.basePath,
                guard,
                new CorsPolicy(options.allowedOrigins),
                capacity,
                Routes.Work.GENERAL,
                Problems::reply);
        var links = new ShareLinkGuard(dashboards, new RateLimit(options.publicRequestsPerMinute));
        var encoded = new EncodedWidgets();
        var pages = new Pages(root, options.routePrefix, options.signInUrl);
        List<String> apis = new ArrayList<>();
        BiConsumer<Part, Runnable> api = (part, addRoutes) -> {
            if (options.serves(part)) {
                addRoutes.run();
                apis.add(part.name().replace("_API", "").toLowerCase(Locale.ROOT));
            }
        };

        api.accept(Part.VERSIONS_API, () -> VersionsApi.addTo(root, dashboards, options.commit));
        api.accept(Part.SHARES_API, () -> {
            SharesApi.addTo(root, dashboards, links, encoded);
            pages.addPublicPage(links::admit);
        });
        api.accept(Part.GRIDS_API, new GridsApi(dashboards, root, options.routePrefix)::add);
        api.accept(
                Part.REGISTRATIONS_API,
                () -> new RegistrationsApi(dashboards, new RateLimit(options.registrationsPerMinute)).addTo(root));
        api.accept(Part.DASHBOARDS_API, () -> {
            Routes routes = root.under(options.routePrefix);
            new ViewerRoute(dashboards, List.copyOf(apis), options.signOutUrl, List.copyOf(options.mapProviders))
                    .addTo(routes);
            var streams = new Streams(options.streamsPerTenant, authenticator::isStillValid);
            state.events.serverStopping(streams::endAll);
            DashboardsApi.addTo(routes, dashboards, streams, encoded);
            if (options.serves(Part.PAGES)) {
                pages.addApplication(dashboards);
            }
        });
        if (options.serves(Part.DASHBOARDS_API) || options.serves(Part.SHARES_API)) {
            new Scripts(dashboards, options.routePrefix).addTo(root);
        }
        if (options.healthVersion != null) {
            new Health(dashboards, options.healthVersion, options.commit).addTo(root);
            apis.add("health");
        }
        if (options.serves(Part.OPENAPI)) {
            new OpenApi(apis, options.routePrefix).addTo(root);
        }
    }

    @Override
    public boolean repeatable() {
        return true;
    }
}
