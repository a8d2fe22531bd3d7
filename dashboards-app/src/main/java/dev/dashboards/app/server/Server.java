package dev.dashboards.app.server;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.auth.Jwts;
import dev.dashboards.app.auth.ServerAuthenticator;
import dev.dashboards.app.auth.SignIn;
import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.config.Plugins;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.database.StoreLocation;
import dev.dashboards.app.demo.Demo;
import dev.dashboards.app.demo.DemoApp;
import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.application.Dashboards;
import dev.dashboards.http.DashboardsPlugin;
import dev.dashboards.http.token.SignedTokens;
import dev.dashboards.jdbi.store.PostgresStore;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import javax.sql.DataSource;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running server.
 *
 * @param signInLinks by tenant
 * @param routes each as its method and path
 */
public record Server(String url, Map<String, String> signInLinks, List<String> routes) {

    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final int STORE_CONNECTIONS = 10;
    private static final int WIDGET_THREADS = 256;

    /**
     * Starts a server. What can be checked without a database is checked first.
     *
     * @param closer gets everything that must be stopped, also if the start fails
     */
    public static Server start(ServerOptions options, Closer closer) {
        var configuration = new Configuration(options.environment(), closer);
        if (options.pluginDir() != null) {
            Plugins.load(options.pluginDir(), configuration.builder(), closer);
        }
        if (options.configFile() != null) {
            configuration.read(options.configFile());
        }
        Optional<SignedTokens> jwts = Jwts.from(options.environment());
        var http = new HttpListener(options.host(), options.port());
        http.requireFree();

        DatabaseAddress address = new StoreLocation(options.environment(), options.dataDir()).openForServer(closer);
        DataSource pool = closer.add(address.pool("store", STORE_CONNECTIONS));
        PostgresStore store = Migrations.run(address, () -> PostgresStore.migrate(pool));
        Credentials credentials = Migrations.run(address, () -> Credentials.migrate(pool));
        if (options.demo()) {
            Demo.install(pool, address, configuration);
        }

        Executor executor = widgetExecutor(closer);
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor(task -> {
            var thread = new Thread(task, "timer");
            thread.setDaemon(true);
            return thread;
        });
        closer.onClose(scheduler::shutdownNow);
        Dashboards dashboards = configuration
                .builder()
                .store(store)
                .executor(executor)
                .scheduler(scheduler)
                .build();
        configuration
                .sources()
                .forEach((name, source) -> executor.execute(
                        () -> source.whyUnreachable().ifPresent(why -> LOG.warn("Source '{}': {}", name, why))));
        String basePath = configuration.http().basePath();
        var demoApp = new DemoApp(basePath);
        if (options.demo()) {
            demoApp.register(dashboards);
            Demo.importDashboards(dashboards);
        }

        var signIn = new SignIn(credentials);
        configuration
                .http()
                .health(Build.version())
                .signInHint(SignIn.HINT)
                .signOutUrl(basePath + SignIn.SIGN_OUT_PATH);
        String url = http.start(closer, config -> {
                    config.registerPlugin(new DashboardsPlugin(
                            dashboards, new ServerAuthenticator(credentials, jwts), configuration.http()));
                    signIn.addTo(config.routes, basePath);
                    if (options.demo()) {
                        demoApp.addTo(config.routes);
                    }
                })
                + basePath;

        Map<String, String> links = new LinkedHashMap<>();
        for (String tenant : options.demo() ? Demo.TENANTS : List.of(Administrators.DEFAULT_TENANT)) {
            links.put(tenant, signIn.linkFor(Administrators.of(tenant), url));
        }
        return new Server(url, links, http.routes());
    }

    /** Unlike the JDK's pools, Jetty's starts a thread only if none is idle, and queues once it has all. */
    private static Executor widgetExecutor(Closer closer) {
        var pool = new QueuedThreadPool(WIDGET_THREADS, 2);
        pool.setName("widget");
        pool.setDaemon(true);
        pool.setReservedThreads(0);
        pool.setStopTimeout(1_000);
        LifeCycle.start(pool);
        closer.add(pool::stop);
        return pool;
    }
}
