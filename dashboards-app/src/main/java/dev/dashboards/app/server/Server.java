package dev.dashboards.app.server;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.auth.Jwts;
import dev.dashboards.app.auth.OidcSignIn;
import dev.dashboards.app.auth.ServerAuthenticator;
import dev.dashboards.app.auth.SignIn;
import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.database.StoreLocation;
import dev.dashboards.app.demo.Demo;
import dev.dashboards.app.demo.DemoApp;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.Imports;
import dev.dashboards.app.startup.Timers;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.DashboardsPlugin;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.store.PostgresStore;
import io.javalin.config.JavalinConfig;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running server.
 *
 * @param url where it listens
 * @param signInLinks by tenant, at its public address
 * @param routes each as its method and path
 */
public record Server(String url, Map<String, String> signInLinks, List<String> routes) {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final int STORE_CONNECTIONS = 10;
    private static final Duration CANCELLING_TIME = Duration.ofSeconds(3);

    /** A store that stops answering without closing its connections counts as unavailable after this. */
    private static final String STORE_SOCKET_TIMEOUT_SECONDS = "15";

    /**
     * Starts a server. What can be checked without a database is checked first.
     *
     * @param closer gets everything that must be stopped, also if the start fails
     */
    public static Server start(ServerOptions options, Closer closer) {
        var configuration = options.loadConfiguration(closer);
        configuration.warnings().forEach(LOG::warn);
        var jwts = new Jwts(options.environment(), configuration.auth());
        List<Caller> administrators =
                options.tenants().stream().map(Administrators::of).toList();
        var http = new HttpListener(options.host(), options.port());
        http.requireFree();

        DatabaseAddress address = new StoreLocation(options.environment(), options.dataDir()).openForServer(closer);
        Migrations.run(address);
        HikariDataSource pool = closer.add(address.storePool(STORE_CONNECTIONS));
        pool.addDataSourceProperty("socketTimeout", STORE_SOCKET_TIMEOUT_SECONDS);
        var meters = new Meters();
        meters.watch(pool);
        if (options.demo()) {
            Demo.install(address, configuration);
        }
        Dashboards dashboards = library(configuration, pool, options.dataDir(), meters, closer);

        var credentials = new Credentials(pool);
        var signIn = new SignIn(credentials);
        String basePath = configuration.http().basePath();
        var demoApp = new DemoApp(basePath);
        if (options.demo()) {
            demoApp.register(dashboards);
            Demo.importDashboards(dashboards);
        }
        String url = http.start(closer, config -> {
                    addRoutes(config, configuration, dashboards, new ServerAuthenticator(credentials, jwts), meters);
                    if (options.demo()) {
                        demoApp.addTo(config.routes);
                    }
                })
                + basePath;

        Map<String, String> links = new LinkedHashMap<>();
        String publicUrl =
                configuration.proxySettings().publicUrl().map(URI::toString).orElse(url);
        Proposal proposal = options.proposal();
        try {
            for (Caller admin : administrators) {
                links.put(
                        admin.tenant(),
                        proposal == null
                                ? signIn.linkFor(admin, publicUrl)
                                : signIn.linkFor(
                                        admin,
                                        publicUrl,
                                        Imports.importMissing(dashboards, admin, proposal.dashboards())
                                                .get(0)));
            }
        } catch (DashboardsException e) {
            if (e.reason() != DashboardsException.Reason.STORE_UNAVAILABLE) {
                throw e;
            }
            // A read-only store can still serve those who have credentials.
            LOG.warn("There is no sign-in link. {}", e.getMessage());
        }
        return new Server(url, links, http.routes());
    }

    private static Dashboards library(
            Configuration configuration, DataSource store, Path dataDir, Meters meters, Closer closer) {
        Executor executor = WidgetExecutor.executor(closer);
        ScheduledExecutorService timer = Timers.start("timer", closer);
        DuckDbCopies copies = closer.add(configuration.copiesIn(dataDir.resolve("copies")));
        // A pool takes no more settings once it is used, and a copy starts to load as soon as it is built.
        configuration.pools().forEach(meters::watch);
        Dashboards dashboards = configuration
                .builder()
                .store(PostgresStore.open(store).withQuota(configuration.quota()))
                .executor(executor)
                .scheduler(timer)
                .copies(copies)
                .observer(meters::widgetRendered)
                .build();
        closer.onClose(() -> awaitCancellations(dashboards));
        meters.watch(copies);
        meters.watch(dashboards, configuration.sources().keySet());
        configuration
                .sources()
                .forEach((name, source) -> executor.execute(
                        () -> source.whyUnreachable().ifPresent(why -> LOG.warn("Source '{}': {}", name, why))));
        return dashboards;
    }

    /** Requests and streams have ended by now. Cancelling their statements still takes the timer and the workers. */
    private static void awaitCancellations(Dashboards dashboards) {
        long endNanos = System.nanoTime() + CANCELLING_TIME.toNanos();
        while (dashboards.statistics().runningStatements().values().stream().anyMatch(count -> count > 0)
                && System.nanoTime() - endNanos < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    private static void addRoutes(
            JavalinConfig config,
            Configuration configuration,
            Dashboards dashboards,
            ServerAuthenticator authenticator,
            Meters meters) {
        HttpOptions http = configuration.http();
        String basePath = http.basePath();
        var signIn = new SignIn(authenticator.credentials());
        http.health(Build.version(), Build.commit())
                .signInHint(SignIn.HINT)
                .signOutUrl(basePath + SignIn.SIGN_OUT_PATH);
        configuration.auth().oidc().ifPresent(oidc -> {
            http.signInUrl(basePath + OidcSignIn.PATH).signInHint("Sign in to continue.");
            new OidcSignIn(oidc, configuration.auth().mapping(), signIn, basePath).addTo(config.routes);
        });
        signIn.addTo(config.routes, basePath);
        config.registerPlugin(new DashboardsPlugin(dashboards, authenticator, http));
        String metrics = http.routePrefix().equals("/metrics") ? "/api/metrics" : "/metrics";
        config.routes.get(basePath + metrics, context -> meters.serve(context, authenticator));
        new ForwardedHeaders(configuration.proxySettings()).addTo(config);
        new RequestLog(meters, configuration.proxySettings().logsEveryRequest()).addTo(config);
    }
}
