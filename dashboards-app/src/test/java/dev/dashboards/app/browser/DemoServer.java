package dev.dashboards.app.browser;

import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.Map;

/** The demo in this JVM. */
final class DemoServer {

    /** Tests share it, so each keeps to dashboards and users of its own. */
    static final TestServer SHARED = start("""
            limits: { requestsPerMinute: 0 }
            messages: { fr: { "Ui:dashboard.refresh": Actualiser } }
            """);

    private DemoServer() {}

    /** The address of a dashboard's page, given its path in the API. */
    static String pageOf(Client client, String dashboard) {
        return "/d/" + client.get(dashboard).text("/uid");
    }

    static TestServer start(String yaml) {
        TestDatabase database = TestDatabase.create();
        var environment = Map.of("DASHBOARDS_DATABASE_URL", database.url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        var options = new ServerOptions(
                "127.0.0.1", 0, Scratch.file("demo.yaml", yaml), null, Scratch.folder(), true, null, environment);
        return new TestServer(Server.start(options, Scratch.UNTIL_EXIT), database);
    }
}
