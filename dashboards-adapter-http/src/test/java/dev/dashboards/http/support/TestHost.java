package dev.dashboards.http.support;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.http.DashboardsPlugin;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.token.SignedTokens;
import dev.dashboards.renderers.BuiltInRenderers;
import io.javalin.Javalin;
import java.util.function.Consumer;

/** The plugin on a free port, with the built-in kinds of widget. It takes the JWTs of {@link Client}. */
public final class TestHost implements RunningServer, AutoCloseable {

    private static final class SharedShop {
        static final TestHost INSTANCE = start(Shop::declare);
    }

    private final Javalin javalin;
    private final String basePath;

    private TestHost(Dashboards dashboards, HttpOptions options) {
        basePath = options.basePath();
        javalin = Javalin.start(config -> {
            config.jetty.host = "127.0.0.1";
            config.jetty.port = 0;
            config.startup.showJavalinBanner = false;
            DashboardsPlugin.answerUnknownRoutes(config);
            config.registerPlugin(new DashboardsPlugin(dashboards, SignedTokens.withSecret(Client.SECRET), options));
        });
    }

    /** The host that most tests share, each as a tenant of its own. It declares the {@link Shop}. */
    public static TestHost shop() {
        return SharedShop.INSTANCE;
    }

    /** A host without a rate limit. */
    public static TestHost start(Consumer<DashboardsBuilder> declarations) {
        return start(declarations, new HttpOptions().requestsPerMinute(0));
    }

    /** A host with a new in-memory store, unless the declarations name another. */
    public static TestHost start(Consumer<DashboardsBuilder> declarations, HttpOptions options) {
        DashboardsBuilder builder =
                InMemoryLibrary.builderOn(new InMemoryStore()).renderers(BuiltInRenderers.all());
        declarations.accept(builder);
        return new TestHost(builder.build(), options);
    }

    @Override
    public String url() {
        return "http://127.0.0.1:" + javalin.port() + basePath;
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
