package dev.dashboards.http.internal.exchange;

import io.javalin.Javalin;
import io.javalin.event.JavalinLifecycleEvent;
import io.javalin.http.servlet.JavalinServlet;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Serves the routes of a Javalin that is never started, in a container that is not its own. */
public final class RoutesServlet extends HttpServlet {

    private final transient Javalin javalin;
    private final transient Servlet routes;

    public RoutesServlet(Javalin javalin) {
        this.javalin = javalin;
        // Javalin's own javalinServlet() adds Jetty's WebSockets if it finds them, which fails in any other container.
        this.routes = new JavalinServlet(javalin.unsafe);
    }

    public void beginShutdown() {
        javalin.unsafe.eventManager.fireEvent(JavalinLifecycleEvent.SERVER_STOPPING);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        routes.service(request, response);
    }
}
