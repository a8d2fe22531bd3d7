package dev.dashboards.app.packaged;

import static dev.dashboards.app.support.RawHttp.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Past each limit on memory, a server with a 256 MB heap names the limit and goes on serving. */
class MemoryLimitsIT {
    private static final TestDatabase SHOP = TestDatabase.create()
            .execute(
                    "create table notes as select n as id, repeat(md5(n::text), 31250) as body from generate_series(1, 40) as n");

    private static final String CONFIGURATION = """
            sources: { shop: { url: "%s" } }
            queries:
              Notes:
                source: shop
                table: notes
                sharedAcrossTenants: true
                idColumn: Id
                columns: { Id: { type: number, sql: id }, Body: { type: text, sql: body } }
              Locked:
                source: shop
                sql: select 'a' as a from pg_advisory_xact_lock_shared(1)
                sharedAcrossTenants: true
                columns: { A: { type: text, sql: a } }
            dashboards:
              Blocked:
                widgets:
                  - { slug: Notes, type: Table, query: Notes, config: { pageSize: 15 } }
                  - { slug: Locked, type: Table, query: Locked }
              Wide:
                widgets:
                  - { slug: A, type: Table, query: Notes, config: { pageSize: 10 } }
                  - { slug: B, type: Table, query: Notes, config: { pageSize: 11 } }
                  - { slug: C, type: Table, query: Notes, config: { pageSize: 12 } }
                  - { slug: D, type: Table, query: Notes, config: { pageSize: 13 } }
                  - { slug: E, type: Table, query: Notes, config: { pageSize: 14 } }
            limits: { widgetSeconds: 300 }
            """;

    private static final Jar SERVER = Jar.run(
            Map.of("DASHBOARDS_DATABASE_URL", TestDatabase.create().url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET),
            "serve",
            "--port",
            "0",
            "--config",
            Scratch.file("dashboards.yaml", CONFIGURATION.formatted(SHOP.url())).toString());

    private final Client ada = SERVER.admin("tenant-" + UUID.randomUUID());

    @AfterAll
    static void stop() {
        SERVER.close();
        assertThat(SERVER.log()).doesNotContain("OutOfMemoryError", "ERROR");
    }

    @Test
    void aRequestThatGetsNoMemoryInTimeNamesTheBudgetWhileOtherTenantsAreServed() throws IOException, SQLException {
        String render = ada.imported("Blocked") + "/render";
        try (Connection lock = DriverManager.getConnection(SHOP.url());
                var open = new Closer()) {
            lock.createStatement().execute("select pg_advisory_lock(1)");
            var firstReply = new CompletableFuture<String>();
            for (int i = 1; i <= 12; i++) {
                String body = "{\"filters\": {\"Id.gte\": " + i + "}}";
                Socket socket =
                        open.add(send("POST", render, ada, "Content-Length: " + body.length() + "\r\n\r\n" + body));
                new Thread(() -> readInto(firstReply, socket)).start();
            }

            assertThat(firstReply.join()).contains("HTTP/1.1 503", "memory budget of", "waited for 20 seconds");
            Client other = SERVER.admin("other");
            other.get("/api/health").expect(200);
            other.post(other.blank("Small") + "/render").expect(200);
        }
    }

    @Test
    void widgetsThatDoNotFitIntoOneRenderNameTheLimitAndRenderAlone() {
        String dashboard = ada.imported("Wide");

        Reply together = ada.post(dashboard + "/render").expect(200);

        List<String> statuses = together.each("/widgets", "status");
        assertThat(statuses).contains("Snapshot", "Error");
        String failed = "/widgets/" + statuses.indexOf("Error");
        // Which of the two limits is reached first depends on the order in which the statements end.
        assertThat(together.text(failed + "/detail")).containsAnyOf("48 MiB of data", "MiB for one request");
        ada.post(dashboard + "/widgets/" + together.text(failed + "/id") + "/render")
                .has("/status", "'Snapshot'");
    }

    @Test
    void streamsOfLargeDashboardsNameTheirLimitAndFreeItWhenTheyClose() throws IOException {
        String panels = IntStream.range(0, 400)
                .mapToObj(
                        i -> "{'id': " + i + ", 'type': 'text', 'options': {'content': '" + "x".repeat(15_000) + "'}}")
                .collect(Collectors.joining(","));
        List<String> streams = IntStream.range(0, 3)
                .mapToObj(i -> save("large" + i, "'panels': [" + panels + "]") + "/stream")
                .toList();

        try (var open = new Closer()) {
            assertThat(statusLine(open, streams.get(0))).isEqualTo("HTTP/1.1 200");
            assertThat(statusLine(open, streams.get(1))).isEqualTo("HTTP/1.1 200");

            assertThat(ada.get(streams.get(2)).expect(503).text("/detail"))
                    .containsPattern("streams .* limit of 1[56] MiB");
        }
        try (var open = new Closer()) {
            Concurrency.await(
                    "the closed streams have freed their memory",
                    () -> statusLine(open, streams.get(2)).endsWith("200"));
        }
    }

    @Test
    void aListThatCanNeverFitNamesTheLimitAndAShorterOneIsServed() {
        for (int i = 0; i < 4; i++) {
            save(
                    "tagged" + i,
                    IntStream.range(0, 7_000)
                            .mapToObj(n -> "'" + n + "x".repeat(1_000) + "'")
                            .collect(Collectors.joining(",", "'tags': [", "]")));
        }

        assertThat(ada.get("/api/search").expect(422).text("/message")).contains("MiB for one request", "fewer items");
        assertThat(ada.get("/api/search?limit=1").expect(200).each("", "uid")).hasSize(1);
    }

    /** Saves a document with further members, and returns the dashboard's path. */
    private String save(String uid, String members) {
        ada.post("/api/dashboards/db", "{'dashboard': {'uid': '" + uid + "', 'title': 'Large', " + members + "}}")
                .expect(200);
        return "/dashboards/" + ada.get("/dashboards/by-uid/" + uid).text("/id");
    }

    private String statusLine(Closer open, String path) {
        try {
            return new String(
                    open.add(send("GET", path, ada, "\r\n")).getInputStream().readNBytes(12), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void readInto(CompletableFuture<String> reply, Socket socket) {
        try {
            reply.complete(new String(socket.getInputStream().readNBytes(2_000), UTF_8));
        } catch (IOException e) {
            reply.completeExceptionally(e);
        }
    }
}
