package dev.dashboards.app.demo;

import dev.dashboards.app.startup.Build;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.util.List;
import java.util.Map;

/**
 * An app with a shortcut, a list and an iframe. It shares the server's port, but is written as any other app would be:
 * its files are public, and it never learns who is looking.
 */
public record DemoApp(String basePath) {

    private static final String NAME = "demo";
    private static final List<String> WIDGETS = List.of("inbox", "tasks", "clock");
    private static final List<String> FILES = List.of(
            "badge.json",
            "tasks.json",
            "inbox.svg",
            "tasks.svg",
            "clock.svg",
            "app.css",
            "about.html",
            "clock.html",
            "clock-settings.html");
    private static final Map<String, String> TYPES = Map.of(
            "json", "application/json",
            "svg", "image/svg+xml",
            "css", "text/css",
            "html", "text/html; charset=utf-8");

    /** Registers anew at each start, since the base path may have changed. */
    public void register(Dashboards dashboards) {
        for (String tenant : Demo.TENANTS) {
            var registrations = dashboards.registrations(
                    Caller.builder(NAME, tenant).app(NAME).build(), NAME);
            WIDGETS.forEach(widget -> registrations.patch(widget, read("registrations/" + widget + ".json")));
        }
    }

    public void addTo(JavalinDefaultRoutingApi routes) {
        for (String file : FILES) {
            String content = read(file);
            String type = TYPES.getOrDefault(file.substring(file.indexOf('.') + 1), "text/plain");
            routes.get(path() + "/" + file, context -> context.contentType(type).result(content));
        }
    }

    private String read(String file) {
        return Build.resource("demo/app/" + file).replace("__APP__", path());
    }

    private String path() {
        return basePath + "/demo-app";
    }
}
