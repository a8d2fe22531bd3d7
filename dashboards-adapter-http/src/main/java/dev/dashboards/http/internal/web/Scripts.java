package dev.dashboards.http.internal.web;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Resources;
import dev.dashboards.http.internal.exchange.Routes;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that pages load. They hold no tenant's data, so a page of any origin may load them. */
public record Scripts(Dashboards dashboards, String routePrefix) {

    static final String FOLDER = "/dev/dashboards/http/web/";

    private static final Pattern FILE = Pattern.compile("(?:assets/)?[\\w-][\\w.-]*\\.(\\w+)");
    private static final String JAVASCRIPT = "text/javascript; charset=utf-8";

    /** For a name that holds a hash of the content. */
    private static final String CACHE_FOREVER = "public, max-age=31536000, immutable";

    private static final String CACHE_BRIEFLY = "public, max-age=300";

    public void addTo(Routes routes) {
        Map<String, String> modules = dashboards.browserModules();
        get(
                routes,
                "/assets/{file}",
                context -> sendFile(context, "assets/" + context.pathParam("file"), CACHE_FOREVER));
        get(routes, "/dash/widget.js", context -> sendFile(context, "widget.js", CACHE_BRIEFLY));
        // It names hashed files, so it must never be older than they are.
        get(
                routes,
                "/dashboard-view.js",
                context -> Replies.text(
                        context,
                        200,
                        JAVASCRIPT,
                        textOf("dashboard-view.js").replace("__ROUTE_PREFIX__", routePrefix)));
        get(routes, "/interface-messages.json", context -> Replies.json(context, 200, dashboards.interfaceMessages()));
        get(
                routes,
                "/plugins/{file}",
                context -> Replies.text(
                        context,
                        200,
                        JAVASCRIPT,
                        Optional.ofNullable(
                                        modules.get(context.pathParam("file").replaceFirst("\\.js$", "")))
                                .orElseThrow(Scripts::noSuchFile)));
    }

    private static void get(Routes routes, String path, Consumer<Context> handler) {
        routes.open(
                HandlerType.GET, path, context -> handler.accept(context.header("Access-Control-Allow-Origin", "*")));
    }

    private static String textOf(String name) {
        return Resources.text(FOLDER + name);
    }

    private static void sendFile(Context context, String path, String caching) {
        Matcher name = FILE.matcher(path);
        InputStream file = name.matches() ? Scripts.class.getResourceAsStream(FOLDER + path) : null;
        if (file == null) {
            throw noSuchFile();
        }
        context.contentType(
                        requireNonNullElse(ContentType.mimeTypeByExtension(name.group(1)), "application/octet-stream"))
                .header("Cache-Control", caching)
                .result(file);
    }

    private static ApiException noSuchFile() {
        return new ApiException(404, "There is no such file.");
    }
}
