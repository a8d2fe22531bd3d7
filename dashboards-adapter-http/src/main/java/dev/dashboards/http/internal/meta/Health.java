package dev.dashboards.http.internal.meta;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Routes;
import io.javalin.http.HandlerType;

/** For load balancers and supervisors. */
public record Health(Dashboards dashboards, String version, String commit) {
    private record HealthBody(String database, String version, String commit) {}

    public void addTo(Routes routes) {
        routes.open(HandlerType.GET, "/api/health", context -> {
            boolean ok = dashboards.isStoreReachable();
            Replies.json(context, ok ? 200 : 503, new HealthBody(ok ? "ok" : "failing", version, commit));
        });
    }
}
