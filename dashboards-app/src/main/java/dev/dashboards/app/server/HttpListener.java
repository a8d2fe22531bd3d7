package dev.dashboards.app.server;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.http.DashboardsPlugin;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** The server's Javalin. */
final class HttpListener {

    private static final int MAX_PORT = 65_535;

    /** The plugin gives requests 20 seconds, and then cancels them. They need a moment more to say so. */
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(23);

    private final String host;
    private final int port;
    private final List<String> routes = new ArrayList<>();

    HttpListener(String host, int port) {
        this.host = host;
        this.port = port;
    }

    /** Fails at once, where the real start would fail only after the database's. */
    void requireFree() {
        if (port < 0 || port > MAX_PORT) {
            throw new StartupException("The port must be from 0 to " + MAX_PORT + ".");
        }
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw cannotListen(e);
        }
    }

    /** Returns the server's URL. */
    String start(Closer closer, Consumer<JavalinConfig> setUp) {
        Javalin javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.jetty.modifyServer(server -> {
                server.insertHandler(new GracefulHandler());
                server.setStopTimeout(STOP_TIMEOUT.toMillis());
                server.setErrorHandler(new ProblemErrorHandler());
            });
            DashboardsPlugin.answerUnknownRoutes(config);
            setUp.accept(config);
        });
        javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .filter(route -> route.endpoint.method.isHttpMethod())
                .forEach(route -> routes.add(route.endpoint.method + " " + route.endpoint.path));
        try {
            javalin.start(host, port);
        } catch (JavalinBindException e) {
            throw cannotListen(e);
        }
        closer.onClose(javalin::stop);
        String shown = host.matches("0\\.0\\.0\\.0|::") ? "localhost" : host;
        return "http://" + (shown.contains(":") ? "[" + shown + "]" : shown) + ":" + javalin.port();
    }

    /** Each as its method and path, such as {@code GET /dashboards/{id}}. */
    List<String> routes() {
        return List.copyOf(routes);
    }

    private StartupException cannotListen(Exception cause) {
        return new StartupException("Cannot listen on port " + port + " of " + host, cause);
    }
}
