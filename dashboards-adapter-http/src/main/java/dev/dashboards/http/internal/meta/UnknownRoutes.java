package dev.dashboards.http.internal.meta;

import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.GrafanaErrors;
import dev.dashboards.http.internal.exchange.Problems;
import dev.dashboards.http.internal.grids.GridsApi;
import io.javalin.config.JavalinState;
import io.javalin.config.Key;
import io.javalin.config.NoValueForKeyException;
import io.javalin.http.Context;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers a request for a route that we do not have in the error format that its client expects. */
public final class UnknownRoutes {
    private record Prefixes(String basePath, String routePrefix) {}

    private static final Key<List<Prefixes>> PLUGINS = new Key<>("dev.dashboards.prefixes");

    private UnknownRoutes() {}

    /** Tells the server where one more plugin's APIs are. */
    public static void register(JavalinState state, String basePath, String routePrefix) {
        state.appDataManager.registerIfAbsent(PLUGINS, new CopyOnWriteArrayList<>());
        state.appDataManager.get(PLUGINS).add(new Prefixes(basePath, routePrefix));
    }

    public static void reply(Context request, int status) {
        var error = new ApiException(status, "No route has this method and path.");
        String path = request.path().substring(request.contextPath().length()) + "/";
        for (Prefixes plugin : pluginsOf(request)) {
            if (path.startsWith(plugin.basePath() + GridsApi.ROOT + "/")) {
                GridsApi.replyWithError(request, error);
                return;
            }
            if (path.startsWith(plugin.basePath() + "/api/")
                    && !path.startsWith(plugin.basePath() + plugin.routePrefix() + "/")) {
                GrafanaErrors.saying("Not found").accept(request, error);
                return;
            }
        }
        Problems.reply(request, error);
    }

    private static List<Prefixes> pluginsOf(Context request) {
        try {
            return request.appData(PLUGINS);
        } catch (NoValueForKeyException noPlugin) {
            return List.of();
        }
    }
}
