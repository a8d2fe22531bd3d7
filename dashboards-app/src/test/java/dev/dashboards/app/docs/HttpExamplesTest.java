package dev.dashboards.app.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends each page's requests to a server of its own, which has an empty store and the billing example's data. */
class HttpExamplesTest {

    private static final Path BILLING = ManualPage.DOCS.resolve("examples/billing");

    static Stream<ManualPage> pagesWithRequests() {
        return ManualPage.all().filter(page -> !page.blocksTagged("http").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithRequests")
    void everyRequestGetsTheReplyThatIsShown(ManualPage page) {
        try (var closer = new Closer()) {
            new ExampleSession(startServer(closer)).replay(page);
        }
    }

    @Test
    void everyApiPageHasARequest() {
        assertThat(ManualPage.all().filter(page -> page.toString().endsWith("-api.md")))
                .isNotEmpty()
                .allMatch(page -> !page.blocksTagged("http").isEmpty());
    }

    @Test
    void aReplyThatDiffersIsFound() {
        try (var closer = new Closer()) {
            var session = new ExampleSession(startServer(closer));

            session.replay(healthPage(200, "{'commit': 'a', 'database': 'ok', 'version': '1'}"));
            Map.of(
                            healthPage(201, "{'commit': 'a', 'database': 'ok', 'version': '1'}"), "in its status",
                            healthPage(200, "{'commit': 'a', 'database': 'ok', 'version': 1}"), "at /version",
                            healthPage(200, "{'commit': 'a', 'database': 'ok'}"), "unexpected",
                            healthPage(200, "{'commit': 'a', 'database': 'ok', 'version': '1', 'uptime': 1}"), "uptime")
                    .forEach((page, complaint) ->
                            assertThatThrownBy(() -> session.replay(page)).hasMessageContaining(complaint));
        }
    }

    private static ManualPage healthPage(int status, String body) {
        return ManualPage.of("```http\nGET /api/health HTTP/1.1\n```\n```http\nHTTP/1.1 " + status
                + "\nContent-Type: application/json\n\n" + body.replace('\'', '"') + "\n```");
    }

    private static String startServer(Closer closer) {
        String database = TestDatabase.create()
                .execute(Scratch.read(BILLING.resolve("invoices.sql")))
                .url();
        var environment = Map.of(
                "DASHBOARDS_DATABASE_URL", database,
                "BILLING_URL", database,
                "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        var options = new ServerOptions(
                "127.0.0.1", 0, BILLING.resolve("dashboards.yaml"), null, Scratch.folder(), false, null, environment);
        return Server.start(options, closer).url();
    }
}
