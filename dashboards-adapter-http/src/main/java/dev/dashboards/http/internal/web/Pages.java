package dev.dashboards.http.internal.web;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Resources;
import dev.dashboards.http.internal.exchange.Routes;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.function.Consumer;

/** The front end: one page that holds no data, at each path that it can show. */
public final class Pages {

    private static final String POLICY =
            "default-src 'self'; img-src * data: blob:; style-src 'self' 'unsafe-inline'; base-uri 'self'; object-src 'none'";

    /** Apps' widgets fetch from and frame any host. A public page has none of those, and any site may frame it. */
    private static final String SIGNED_IN = POLICY + "; connect-src *; frame-src *; frame-ancestors 'self'";

    private final Routes routes;
    private final String routePrefix;
    private final String page;

    public Pages(Routes routes, String routePrefix, String signInUrl) {
        this.page = Resources.text(Scripts.FOLDER + "index.html").replace("__SIGN_IN_URL__", signInUrl);
        this.routes = routes;
        this.routePrefix = routePrefix;
    }

    public void addApplication(Dashboards dashboards) {
        for (String path : List.of("/", "/catalog", "/shares", PageDefinition.MY_PAGE)) {
            add(path, SIGNED_IN, context -> {});
        }
        for (String path : List.of("/d/{uid}", "/d/{uid}/{slug}")) {
            // Someone who is signed out learns nothing from the status.
            add(
                    path,
                    SIGNED_IN,
                    context -> routes.guard()
                            .authenticator()
                            .apply(context)
                            .ifPresent(caller -> dashboards.view(caller, DashboardRef.uid(context.pathParam("uid")))));
        }
    }

    public void addPublicPage(Consumer<Context> checkLink) {
        add("/public-dashboards/{token}", POLICY, checkLink);
    }

    /** If the check throws, the same page is sent with the error's status, and shows the explanation itself. */
    private void add(String path, String policy, Consumer<Context> check) {
        routes.withErrors((context, error) -> send(context, error.status(), policy))
                .open(HandlerType.GET, path, context -> {
                    check.accept(context);
                    send(context, 200, policy);
                });
    }

    private void send(Context context, int status, String policy) {
        String base = routes.publicPath(context);
        context.header("Content-Security-Policy", policy);
        Replies.text(
                context,
                status,
                "text/html; charset=utf-8",
                page.replace("__BASE_PATH__", base).replace("__API_PATH__", base + routePrefix));
    }
}
