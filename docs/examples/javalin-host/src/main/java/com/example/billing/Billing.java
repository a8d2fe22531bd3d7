package com.example.billing;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.http.Authenticator;
import dev.dashboards.http.DashboardsPlugin;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.token.SignedTokens;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import javax.sql.DataSource;

/** Run it with DATABASE_URL set to a PostgreSQL JDBC URL, and open http://127.0.0.1:7070/try/acme. */
public final class Billing {

    private Billing() {}

    public static void main(String[] args) throws IOException, SQLException {
        var pool = new HikariDataSource();
        pool.setJdbcUrl(Objects.requireNonNull(System.getenv("DATABASE_URL"), "Set DATABASE_URL."));
        start(pool, 7070);
    }

    static Javalin start(DataSource dataSource, int port) throws IOException, SQLException {
        try (var connection = dataSource.getConnection();
                var statement = connection.createStatement()) {
            statement.execute(resource("invoices.sql"));
        }
        var executor = Executors.newCachedThreadPool();
        var scheduler = Executors.newSingleThreadScheduledExecutor();
        Dashboards dashboards = Analytics.on(dataSource, executor, scheduler);
        var tokens = SignedTokens.withSecret(UUID.randomUUID().toString());
        String page = resource("paid.html");

        Authenticator login = tokens.orWithoutToken(Billing::signedIn);
        return Javalin.create(config -> {
                    config.registerPlugin(
                            new DashboardsPlugin(dashboards, login, new HttpOptions().basePath("/analytics")));

                    // Stands in for a real login: anyone may try any account.
                    config.routes.get("/try/{account}", request -> {
                        request.sessionAttribute("account", request.pathParam("account"));
                        request.redirect("/paid");
                    });
                    config.routes.get("/paid", request -> {
                        Caller caller = signedIn(request).orElseThrow(UnauthorizedResponse::new);
                        String uid = firstDashboard(dashboards, caller);
                        var paidOnly = List.of(Filter.of("Status", "Paid"));
                        String token = tokens.forDashboard(caller.tenant(), uid, paidOnly, Duration.ofMinutes(10));
                        request.html(page.replace("{uid}", uid).replace("{token}", token));
                    });
                    config.events.serverStopped(executor::shutdown);
                    config.events.serverStopped(scheduler::shutdown);
                })
                .start("127.0.0.1", port);
    }

    private static Optional<Caller> signedIn(Context request) {
        return Optional.ofNullable(request.<String>sessionAttribute("account"))
                .map(account -> Caller.builder("owner", account)
                        .permissions(Permissions.MANAGE, Permissions.CATALOG_READ)
                        .build());
    }

    private static String firstDashboard(Dashboards dashboards, Caller caller) {
        return dashboards.find(caller).list(new Listing(null, 0, 1)).items().stream()
                .findFirst()
                .orElseGet(() -> dashboards.create(caller).fromDefinition("Billing"))
                .identity()
                .uid();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Billing.class.getResourceAsStream("/" + name)) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
