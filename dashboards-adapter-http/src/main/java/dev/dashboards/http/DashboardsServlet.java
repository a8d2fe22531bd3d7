package dev.dashboards.http;

import dev.dashboards.application.Dashboards;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.servlet.JavalinServlet;
import jakarta.servlet.Servlet;

/**
 * The APIs and the pages as a servlet, for Spring Boot and other containers. Map it to the base path and everything
 * below it: {@code /analytics/*} for the base path {@code /analytics}.
 */
public final class DashboardsServlet {

    private DashboardsServlet() {}

    /** The authenticator reaches the container's request through {@link Context#req()}. */
    public static Servlet of(Dashboards dashboards, Authenticator authenticator, HttpOptions options) {
        Javalin javalin = Javalin.create(config -> {
            config.startup.startupWatcherEnabled = false;
            DashboardsPlugin.answerUnknownRoutes(config);
            config.registerPlugin(new DashboardsPlugin(dashboards, authenticator, options));
        });
        // Javalin's own javalinServlet() adds Jetty's WebSockets if it finds them, which fails in any other container.
        return new JavalinServlet(javalin.unsafe);
    }
}
