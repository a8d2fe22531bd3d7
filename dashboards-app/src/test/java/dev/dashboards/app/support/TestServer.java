package dev.dashboards.app.support;

import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.RunningServer;
import java.util.HashMap;
import java.util.Map;

/** The real server in this JVM, on a free port. */
public record TestServer(Server server, TestDatabase database) implements RunningServer {

    public static final String SECRET = Client.SECRET;

    private static final class Shop {
        static final TestServer INSTANCE =
                start(TestDatabase.create().execute(Scratch.resource("shop.sql")), Scratch.resource("shop.yaml"));
    }

    /** The server that most tests share. Its data belongs to the tenants north, south and clock. */
    public static TestServer shop() {
        return Shop.INSTANCE;
    }

    /** The database is both the store and, as {@code ${SHOP_URL}}, a source. */
    public static TestServer start(TestDatabase database, String yaml) {
        return start(database, yaml, Map.of("SHOP_URL", database.url()));
    }

    public static TestServer start(TestDatabase database, String yaml, Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.putAll(Map.of("DASHBOARDS_DATABASE_URL", database.url(), "DASHBOARDS_JWT_SECRET", SECRET));
        var options = new ServerOptions(
                "127.0.0.1",
                0,
                Scratch.file("dashboards.yaml", yaml),
                null,
                Scratch.folder(),
                false,
                null,
                environment);
        return new TestServer(Server.start(options, Scratch.UNTIL_EXIT), database);
    }

    @Override
    public String url() {
        return server.url();
    }
}
