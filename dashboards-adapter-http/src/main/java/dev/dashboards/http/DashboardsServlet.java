package dev.dashboards.http;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.http.internal.exchange.RoutesServlet;
import io.javalin.Javalin;
import io.javalin.http.Context;
import jakarta.servlet.Servlet;

/**
 * The APIs and the pages as a servlet, for any container. Map it to the base path and everything below it: {@code
 * /analytics/*} for the base path {@code /analytics}. It needs none of Jetty's jars. Spring Boot registers one by itself.
 */
public final class DashboardsServlet {

    private DashboardsServlet() {}

    /** The authenticator reaches the container's request through {@link Context#req()}. */
    public static Servlet of(Dashboards dashboards, Authenticator authenticator, HttpOptions options) {
        return new RoutesServlet(Javalin.create(config -> {
            config.startup.startupWatcherEnabled = false;
            DashboardsPlugin.answerUnknownRoutes(config);
            config.registerPlugin(new DashboardsPlugin(dashboards, authenticator, options));
        }));
    }

    /**
     * Ends the open streams, refuses new ones, and gives other requests 20 seconds. Call it before the container waits for its
     * requests to finish, which a stream never does. In Spring Boot, the auto-configuration calls it.
     *
     * @throws IllegalArgumentException if the servlet did not come from {@link #of}
     */
    @Beta
    public static void beginShutdown(Servlet servlet) {
        if (!(servlet instanceof RoutesServlet ours)) {
            throw new IllegalArgumentException(
                    servlet.getClass().getName() + " did not come from DashboardsServlet.of.");
        }
        ours.beginShutdown();
    }
}
