package dev.dashboards.app.packaged;

import static dev.dashboards.app.support.RawHttp.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** One tenant asks much of a packaged server in its 256 MB, and the server goes on serving everyone. */
class CapacityIT {
    private static final TestDatabase SHOP = TestDatabase.create().execute("""
            create table cells as select 'row ' || n / 100 as a, 'column ' || n % 100 as b, n as v from generate_series(0, 49999) as n;
            create table notes as select n as id, repeat(md5(n::text), case when n > 3000 then 31250 else 1 end) as body
              from generate_series(1, 3400) as n
            """);
    private static final String CONFIGURATION = """
            sources: { shop: { url: "%s" } }
            queries:
              Cells: { source: shop, table: cells, sharedAcrossTenants: true, columns: { A: { type: text, sql: a }, B: { type: text, sql: b }, V: { type: number, sql: v } } }
              Notes: { source: shop, table: notes, sharedAcrossTenants: true, idColumn: Id, columns: { Id: { type: number, sql: id }, Body: { type: text, sql: body } } }
              Huge: { source: shop, sql: "select repeat('x', 150000000) as body", sharedAcrossTenants: true, columns: { Body: { type: text, sql: body } } }
              Locked: { source: shop, sql: select 'a' as a from pg_advisory_xact_lock_shared(1), sharedAcrossTenants: true, columns: { A: { type: text, sql: a } } }
            dashboards:
              Pivots:
                widgets:
                  - { slug: Sum, type: Pivot, query: Cells, config: { rowFields: [A], columnFields: [B], aggregation: Sum, valueField: V } }
                  - { slug: Max, type: Pivot, query: Cells, config: { rowFields: [A], columnFields: [B], aggregation: Max, valueField: V } }
                  - { slug: Min, type: Pivot, query: Cells, config: { rowFields: [A], columnFields: [B], aggregation: Min, valueField: V } }
              Notes: { widgets: [{ slug: Rows, type: Table, query: Notes, config: { pageSize: 10 } }] }
              Huge: { widgets: [{ slug: Rows, type: Table, query: Huge }] }
              Locked: { widgets: [{ slug: Rows, type: Table, query: Locked }] }
            limits: { widgetSeconds: 300 }
            """;
    private static final Map<String, String> ENVIRONMENT =
            Map.of("DASHBOARDS_DATABASE_URL", TestDatabase.create().url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
    private static final Jar SERVER = serve();

    private final Client ada = SERVER.admin("tenant-" + UUID.randomUUID());

    private static Jar serve() {
        Path config = Scratch.file("dashboards.yaml", CONFIGURATION.formatted(SHOP.url()));
        return Jar.run(ENVIRONMENT, "serve", "--port", "0", "--config", config.toString());
    }

    @AfterAll
    static void stop() {
        SERVER.close();
        assertThat(SERVER.log()).doesNotContain("OutOfMemoryError", "ERROR");
    }

    @Test
    void viewersOfThreeLargePivotsAllGetThem() {
        String render = ada.imported("Pivots") + "/render";

        // Three of them share their statements.
        List<Long> cells = Concurrency.atOnce(
                5, i -> count("\"rowKeys\"", post(ada, render, "{\"filters\": {\"V.gte\": " + -Math.max(i, 2) + "}}")));

        assertThat(cells).containsOnly(150_000L);
    }

    @Test
    void streamsOfThreeLargePivotsAllGetThemWhileOthersAreNotRead() throws IOException {
        String stream = ada.imported("Pivots") + "/stream?filters.V.gte=-";
        try (var unread = new Closer()) {
            for (int i = 1; i <= 2; i++) {
                unread.add(send("GET", stream + i, ada, "\r\n"));
            }

            List<Long> cells = Concurrency.atOnce(2, i -> {
                try (Stream<String> lines = ada.exchange(
                                "GET",
                                stream + (9 + i),
                                HttpRequest.BodyPublishers.noBody(),
                                HttpResponse.BodyHandlers.ofLines())
                        .body()) {
                    return lines.filter(line -> line.startsWith("data: {\"sequence\""))
                            .limit(3)
                            .mapToLong(line -> count("\"rowKeys\"", line))
                            .sum();
                }
            });

            assertThat(cells).containsOnly(150_000L);
        }
    }

    @Test
    void anAnonymousExportOfWideRowsAfterNarrowOnesIsWhole() throws IOException {
        String dashboard = ada.imported("Notes");
        String token = ada.post(
                        "/api/dashboards/uid/" + ada.get(dashboard).text("/uid") + "/public-dashboards",
                        "{'isEnabled': true}")
                .text("/accessToken");

        HttpResponse<InputStream> export = new Client(ada.url())
                .header("Accept-Encoding", "gzip")
                .exchange(
                        "POST",
                        "/api/public/dashboards/" + token + "/widgets/"
                                + ada.get(dashboard).text("/widgets/0/id") + "/export",
                        HttpRequest.BodyPublishers.noBody(),
                        HttpResponse.BodyHandlers.ofInputStream());

        assertThat(export.statusCode()).isEqualTo(200);
        try (var csv = new BufferedReader(new InputStreamReader(new GZIPInputStream(export.body()), UTF_8))) {
            assertThat(csv.lines()
                            .skip(1)
                            .map(line -> line.replaceFirst(",.*", "") + ":" + (line.length() - line.indexOf(',') - 1)))
                    .containsExactlyElementsOf(IntStream.rangeClosed(1, 3_400)
                            .mapToObj(id -> id + ":" + (id > 3_000 ? 1_000_000 : 32))
                            .toList());
        }
    }

    @Test
    void pagesOfWideRowsAreShownOrNameTheLimit() {
        String page = widgetOf(ada, "Notes") + "/render";

        List<String> pages = Concurrency.atOnce(6, i -> post(ada, page, "{\"page\": " + (300 + i) + "}"));

        assertThat(pages.stream().map(json -> json.length() / 1_000_000 == 10 ? "whole" : json))
                .containsOnly("whole");
        assertThat(ada.preview("Table", "Notes", "{'pageSize': 400}", "'sort': ['-Id']")
                        .text("/detail"))
                .contains("48 MiB");
    }

    @Test
    void aCellThatCanNeverFitNamesTheLimit() {
        String widget = widgetOf(ada, "Huge");

        assertThat(ada.post(widget + "/render").text("/detail")).contains("48 MiB");
        assertThat(ada.post(widget + "/export").expect(422).text("/detail")).contains("MiB for one request");
    }

    @Test
    void aLargeDocumentIsReadComparedAndRestoredByManyAtOnceWhileOthersDoNotRead() throws IOException {
        String panels = IntStream.range(0, 400)
                .mapToObj(i -> "{'id': " + i + ", 'type': 'graph', 'title': 'Größe in €', 'targets': ["
                        + IntStream.range(0, 120)
                                .mapToObj(n -> "{'refId': " + n + ", 'expr': '"
                                        + UUID.randomUUID().toString().repeat(3) + "'}")
                                .collect(joining(","))
                        + "]}")
                .collect(joining(","));
        String uid = "/api/dashboards/uid/large";
        ada.post("/api/dashboards/db", "{'dashboard': {'uid': 'large', 'title': 'Large', 'panels': [" + panels + "]}}")
                .expect(200);
        String side = "{'dashboardUID': 'large', 'version': 1}";

        try (var unread = new Closer()) {
            for (int i = 0; i < 12; i++) {
                unread.add(send("GET", uid, ada, "\r\n"));
            }
            List<Integer> statuses = Concurrency.atOnce(10, i -> switch (i) {
                case 0, 1 ->
                    ada.post("/api/dashboards/calculate-diff", "{'base': " + side + ", 'new': " + side + "}")
                            .status();
                case 2, 3 -> ada.post(uid + "/restore", "{'version': 1}").status();
                default -> ada.get(uid).has("/dashboard/panels/399/id", "399").status();
            });

            assertThat(statuses).containsOnly(200);
        }
        assertThat(ada.get(uid + "/versions").each("", "version")).containsExactly("3", "2", "1");
    }

    @Test
    void moreWaitingRequestsThanThereAreThreadsStallNeitherAnotherTenantNorHealth() throws IOException, SQLException {
        String widget = widgetOf(ada, "Locked");
        String values = widget.replaceFirst("/widgets/.*", "/fields/A/values?text=");
        Client other = SERVER.admin("other");
        String otherExport = widgetOf(other, "Pivots") + "/export";
        try (Connection lock = DriverManager.getConnection(SHOP.url());
                var waiting = new Closer()) {
            lock.createStatement().execute("select pg_advisory_lock(1)");
            List<Socket> exports = new ArrayList<>();
            for (int i = 0; i < 260; i++) {
                exports.add(waiting.add(send("POST", widget + "/export", ada, "Content-Length: 0\r\n\r\n")));
                waiting.add(send("GET", values + i, ada, "\r\n"));
            }
            awaitLocked(6);

            other.get("/api/health").expect(200);
            other.post(otherExport).expect(200);
            ada.get("/dashboards").expect(200);

            assertThat(new String(exports.get(259).getInputStream().readAllBytes(), UTF_8))
                    .contains("HTTP/1.1 429", "Retry-After", "16 exports and suggestions");
        }
        awaitLocked(0);
    }

    @Test
    void slowUploadsHoldOnlyTheirTenantsThreads() throws IOException {
        try (var slow = new Closer()) {
            List<Socket> uploads = new ArrayList<>();
            for (int i = 0; i < 260; i++) {
                uploads.add(slow.add(send("POST", "/dashboards", ada, "Content-Length: 99999\r\n\r\n{")));
                slow.add(send("POST", "/dashboards", ada.claim("exp", 1), "Content-Length: 99999\r\n\r\n{"));
            }

            SERVER.admin("other").get("/dashboards").expect(200);

            // Had that needed one of their threads, the first of them would have timed out by now.
            assertThat(uploads.get(0).getInputStream().available()).isZero();
        }
    }

    @Test
    void aStopAnswersWhatOutlastsItAndLeavesNoStatement() throws SQLException {
        Jar leaving = serve();
        Client client = leaving.admin("leaving");
        String widget = widgetOf(client, "Locked");
        String dashboard = widget.replaceFirst("/widgets/.*", "");
        try (Connection lock = DriverManager.getConnection(SHOP.url())) {
            lock.createStatement().execute("select pg_advisory_lock(1)");
            var replies = CompletableFuture.supplyAsync(() -> Concurrency.atOnce(3, i -> switch (i) {
                case 0 -> client.post(widget + "/render");
                case 1 -> client.post(widget + "/export");
                default -> client.get(dashboard + "/fields/A/values");
            }));
            awaitLocked(4);

            leaving.close();

            assertThat(replies.join())
                    .allSatisfy(reply ->
                            assertThat(reply.expect(503).text("/detail")).contains("stopping"));
            assertThat(locked()).isZero();
        }
    }

    @Test
    void aStopCancelsTheStatementOfAStream() throws SQLException, IOException {
        Jar leaving = serve();
        Client client = leaving.admin("leaving");
        try (Connection lock = DriverManager.getConnection(SHOP.url());
                var stream = new Closer()) {
            lock.createStatement().execute("select pg_advisory_lock(1)");
            stream.add(send("GET", client.imported("Locked") + "/stream", client, "\r\n"));
            awaitLocked(2);

            leaving.close();

            assertThat(locked()).isZero();
        }
    }

    private static String widgetOf(Client client, String definition) {
        String dashboard = client.imported(definition);
        return dashboard + "/widgets/" + client.get(dashboard).text("/widgets/0/id");
    }

    /** Without checking a large reply against its description. */
    private static String post(Client client, String path, String body) {
        HttpResponse<String> reply = client.exchange(
                "POST", path, HttpRequest.BodyPublishers.ofString(body), HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as("%.500s", reply.body()).isEqualTo(200);
        return reply.body();
    }

    private static long count(String text, String in) {
        return Pattern.compile(text).matcher(in).results().count();
    }

    private static int locked() {
        return SHOP.select(
                        "select pid from pg_stat_activity where wait_event = 'advisory' and datname = current_database()")
                .size();
    }

    private static void awaitLocked(int statements) {
        Concurrency.await(statements + " statements wait", () -> locked() == statements);
    }
}
