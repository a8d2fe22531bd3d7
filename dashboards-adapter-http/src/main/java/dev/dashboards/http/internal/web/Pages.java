package dev.dashboards.http.internal.web;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.http.internal.exchange.Refusal;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Resources;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.shares.LinkDoor;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The front end: one page that holds no data, at each path that it can show, and the files that it loads. */
public final class Pages {

    private static final String FOLDER = "/dev/dashboards/http/web/";
    private static final String POLICY =
            "default-src 'self'; img-src * data: blob:; style-src 'self' 'unsafe-inline'; base-uri 'self'; object-src 'none'";
    /** Apps' widgets fetch from and frame any host. A public page has none of those, and any site may frame it. */
    private static final String SIGNED_IN = POLICY + "; connect-src *; frame-src *; frame-ancestors 'self'";

    private static final Pattern FILE = Pattern.compile("(?:assets/)?[\\w-][\\w.-]*\\.(\\w+)");

    private final Dashboards dashboards;
    private final LinkDoor links;
    private final Routes routes;
    private final String routePrefix;
    private final String page = Resources.text(FOLDER + "index.html");

    public Pages(Dashboards dashboards, LinkDoor links, Routes routes, String routePrefix) {
        this.dashboards = dashboards;
        this.links = links;
        this.routes = routes;
        this.routePrefix = routePrefix;
    }

    public void add() {
        for (String path : List.of("/", "/catalog", "/shares", PageDefinition.MY_PAGE)) {
            addPage(path, SIGNED_IN, context -> {});
        }
        for (String path : List.of("/d/{uid}", "/d/{uid}/{slug}")) {
            // Someone who is signed out learns nothing from the status.
            addPage(
                    path,
                    SIGNED_IN,
                    context -> routes.door()
                            .authenticator()
                            .apply(context)
                            .ifPresent(caller -> dashboards.view(caller, DashboardRef.uid(context.pathParam("uid")))));
        }
        addPage("/public-dashboards/{token}", POLICY, links::admit);
        routes.open(HandlerType.GET, "/assets/{file}", Pages::sendAsset);
        routes.open(
                HandlerType.GET,
                "/interface-messages.json",
                context -> Replies.json(context, 200, dashboards.interfaceMessages()));
        // What apps' iframes load. Its name is fixed, so it is not cached for long.
        routes.open(
                HandlerType.GET, "/dash/widget.js", context -> sendFile(context, "widget.js", "public, max-age=300"));
    }

    /** If the check refuses, the same page comes with the refusal's status, and explains it itself. */
    private void addPage(String path, String policy, Consumer<Context> check) {
        routes.withErrors((context, refusal) -> send(context, refusal.status(), policy))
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

    private static void sendAsset(Context context) {
        // A file's name holds a hash of its content.
        sendFile(context, "assets/" + context.pathParam("file"), "public, max-age=31536000, immutable");
    }

    private static void sendFile(Context context, String path, String caching) {
        Matcher name = FILE.matcher(path);
        InputStream file = name.matches() ? Pages.class.getResourceAsStream(FOLDER + path) : null;
        if (file == null) {
            throw new Refusal(404, "There is no such file.");
        }
        context.contentType(
                        requireNonNullElse(ContentType.mimeTypeByExtension(name.group(1)), "application/octet-stream"))
                .header("Cache-Control", caching)
                .result(file);
    }
}
