package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import java.util.HashSet;
import java.util.Set;

/** The other origins whose pages may call with a bearer token. Cookies are never allowed across origins. */
public final class CorsPolicy {

    private final Set<String> allowed;
    private final Set<String> routesWithPreflight = new HashSet<>();

    public CorsPolicy(Set<String> allowed) {
        this.allowed = Set.copyOf(allowed);
    }

    /** True the first time that it is asked about a route, if any origin is allowed. */
    boolean needsPreflight(String route) {
        return !allowed.isEmpty() && routesWithPreflight.add(route);
    }

    void answerPreflight(Context context) {
        if (!permit(context)) {
            context.status(403);
            return;
        }
        context.status(204)
                .header("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE")
                .header(
                        "Access-Control-Allow-Headers",
                        "Authorization, Content-Type, Cache-Control, If-Match, Last-Event-ID")
                .header("Access-Control-Max-Age", "600");
    }

    /** Adds the CORS headers if the request's origin is allowed. */
    boolean permit(Context context) {
        String origin = context.header("Origin");
        if (!allowed.isEmpty()) {
            context.res().addHeader("Vary", "Origin");
        }
        if (origin == null || !allowed.contains(origin)) {
            return false;
        }
        context.header("Access-Control-Allow-Origin", origin)
                .header(
                        "Access-Control-Expose-Headers",
                        "ETag, Location, Retry-After, Content-Disposition, X-Request-Id");
        return true;
    }
}
