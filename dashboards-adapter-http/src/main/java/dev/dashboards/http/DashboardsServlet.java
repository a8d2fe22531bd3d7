package dev.dashboards.http;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.api.Beta;
import io.javalin.Javalin;
import io.javalin.event.JavalinLifecycleEvent;
import io.javalin.http.Context;
import io.javalin.http.servlet.JavalinServlet;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * The APIs and the pages as a servlet, for any container. Map it to the base path and everything below it: {@code
 * /analytics/*} for the base path {@code /analytics}. It needs none of Jetty's jars. Spring Boot registers one by itself.
 */
public final class DashboardsServlet extends HttpServlet {

    private final transient Javalin javalin;
    private final transient Servlet routes;

    private DashboardsServlet(Javalin javalin) {
        this.javalin = javalin;
        // Javalin's own javalinServlet() adds Jetty's WebSockets if it finds them, which fails in any other container.
        this.routes = new JavalinServlet(javalin.unsafe);
    }

    /** The authenticator reaches the container's request through {@link Context#req()}. The result is an instance of this class. */
    public static Servlet of(Dashboards dashboards, Authenticator authenticator, HttpOptions options) {
        return new DashboardsServlet(Javalin.create(config -> {
            config.startup.startupWatcherEnabled = false;
            DashboardsPlugin.answerUnknownRoutes(config);
            config.registerPlugin(new DashboardsPlugin(dashboards, authenticator, options));
        }));
    }

    /**
     * Ends the open streams, refuses new ones, and gives other requests 20 seconds. Call it before the container waits for its
     * requests to finish, which a stream never does. In Spring Boot, the auto-configuration calls it.
     */
    @Beta
    public void beginShutdown() {
        javalin.unsafe.eventManager.fireEvent(JavalinLifecycleEvent.SERVER_STOPPING);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        routes.service(request, response);
    }
}
