package shop;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.http.DashboardsPlugin;
import dev.dashboards.http.HttpOptions;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.UnauthorizedResponse;
import java.util.Optional;
import java.util.concurrent.Executors;
import javax.sql.DataSource;

public final class Shop {

    private static final String HOME_PAGE = """
            <!doctype html>
            <title>Shop</title>
            <h1>Your shop</h1>
            <script src="/analytics/dashboard-view.js"></script>
            <dashboard-view dashboard="%s"></dashboard-view>
            <a href="/analytics/">Edit your dashboards</a>
            """;

    public static void main(String[] args) {
        var pool = new HikariDataSource();
        pool.setJdbcUrl(System.getenv("DATABASE_URL"));
        start(pool, 7070);
    }

    public static Javalin start(DataSource dataSource, int port) {
        var executor = Executors.newCachedThreadPool();
        var scheduler = Executors.newSingleThreadScheduledExecutor();
        Dashboards dashboards = Analytics.create(dataSource, executor, scheduler);

        Javalin app = Javalin.create(config -> {
            var options = new HttpOptions().basePath("/analytics");
            config.registerPlugin(new DashboardsPlugin(dashboards, Shop::callerOf, options));

            // This stands in for your real login: it lets anyone into any account.
            config.routes.get("/login/{account}", request -> {
                request.sessionAttribute("account", request.pathParam("account"));
                request.redirect("/");
            });
            config.routes.get("/", request -> {
                Caller caller = callerOf(request).orElseThrow(UnauthorizedResponse::new);
                request.html(HOME_PAGE.formatted(dashboardUid(dashboards, caller)));
            });
            config.events.serverStopped(executor::shutdown);
            config.events.serverStopped(scheduler::shutdown);
        });
        return app.start("127.0.0.1", port);
    }

    /** Tells the library who is asking. The account is the tenant. */
    private static Optional<Caller> callerOf(Context request) {
        return Optional.ofNullable(request.<String>sessionAttribute("account"))
                .map(account -> Caller.builder("owner", account)
                        .permissions(Permissions.MANAGE, Permissions.CATALOG_READ)
                        .build());
    }

    /** Finds the tenant's first dashboard, or imports the Sales definition if it has none. */
    private static String dashboardUid(Dashboards dashboards, Caller caller) {
        return dashboards.find(caller).list(new Listing(null, 0, 1)).items().stream()
                .findFirst()
                .orElseGet(() -> dashboards.create(caller).fromDefinition("Sales"))
                .identity()
                .uid();
    }
}
