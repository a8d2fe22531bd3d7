package dev.dashboards.http.internal.web;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.internal.exchange.Door;
import dev.dashboards.http.internal.exchange.Refusal;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Resources;
import dev.dashboards.http.internal.exchange.Routes;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The front end: one page that holds no data, at each path that it can show, and the files that it loads. */
public final class Pages {

    private static final String FOLDER = "/dev/dashboards/http/web/";
    private static final String POLICY = "default-src 'self'; img-src * data: blob:; style-src 'self' 'unsafe-inline';"
            + " base-uri 'self'; object-src 'none'; frame-ancestors 'self'";
    private static final Pattern ASSET = Pattern.compile("[\\w-][\\w.-]*\\.(\\w+)");

    private final Dashboards dashboards;
    private final Door door;
    private final String routePrefix;
    private final String page = Resources.text(FOLDER + "index.html");

    public Pages(Dashboards dashboards, Door door, String routePrefix) {
        this.dashboards = dashboards;
        this.door = door;
        this.routePrefix = routePrefix;
    }

    public void addTo(Routes routes) {
        for (String path : List.of("/", "/catalog")) {
            routes.open(HandlerType.GET, path, context -> send(context, routes, 200));
        }
        for (String path : List.of("/d/{uid}", "/d/{uid}/{slug}")) {
            routes.open(HandlerType.GET, path, context -> send(context, routes, statusOfDashboard(context)));
        }
        routes.open(HandlerType.GET, "/assets/{file}", Pages::sendAsset);
    }

    /** The page explains a refusal itself. Someone who is signed out learns nothing from the status. */
    private int statusOfDashboard(Context context) {
        try {
            door.authenticator()
                    .apply(context)
                    .ifPresent(caller -> dashboards.view(caller, DashboardRef.uid(context.pathParam("uid"))));
            return 200;
        } catch (DashboardsException e) {
            return Refusal.of(e).status();
        }
    }

    private void send(Context context, Routes routes, int status) {
        String base = routes.publicPath(context);
        context.header("Content-Security-Policy", POLICY);
        Replies.text(
                context,
                status,
                "text/html; charset=utf-8",
                page.replace("__BASE_PATH__", base).replace("__API_PATH__", base + routePrefix));
    }

    private static void sendAsset(Context context) {
        Matcher name = ASSET.matcher(context.pathParam("file"));
        InputStream file = name.matches() ? Pages.class.getResourceAsStream(FOLDER + "assets/" + name.group()) : null;
        if (file == null) {
            throw new Refusal(404, "There is no such file.");
        }
        // A file's name holds a hash of its content.
        context.contentType(
                        requireNonNullElse(ContentType.mimeTypeByExtension(name.group(1)), "application/octet-stream"))
                .header("Cache-Control", "public, max-age=31536000, immutable")
                .result(file);
    }
}
