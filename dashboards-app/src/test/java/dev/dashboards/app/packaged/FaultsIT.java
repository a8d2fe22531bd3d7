package dev.dashboards.app.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import dev.dashboards.app.support.LoopbackProvider;
import dev.dashboards.app.support.Relay;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two packaged servers, which start at the same moment on an empty store, while their source is away. */
class FaultsIT {
    private static final LoopbackProvider PROVIDER = new LoopbackProvider();
    private static final TestDatabase SHOP = TestDatabase.create();
    private static final Relay STORE = new Relay(TestDatabase.create());
    private static final Relay SOURCE = new Relay(SHOP);

    private static Jar server;
    private static Jar twin;

    private final Client ada = server.admin("tenant-" + UUID.randomUUID());

    @BeforeAll
    static void startTwoAtOnce() throws IOException {
        Path config = Scratch.file("dashboards.yaml", PROVIDER.settings() + """
                sources: { flaky: { url: "%s" }, steady: { url: "%s" } }
                queries:
                  Flaky: { source: flaky, sql: select 1 as n, sharedAcrossTenants: true, columns: { N: { type: number } } }
                  Steady: { source: steady, sql: select 1 as n from pg_advisory_xact_lock_shared(1), sharedAcrossTenants: true, columns: { N: { type: number } } }
                dashboards:
                  Both:
                    widgets:
                      - { slug: Flaky, type: Kpi, query: Flaky, config: { kind: query-aggregate } }
                      - { slug: Steady, type: Kpi, query: Steady, config: { kind: query-aggregate } }
                """.formatted(SOURCE.url(), SHOP.url()));
        var environment =
                Map.of("DASHBOARDS_DATABASE_URL", STORE.connect().url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        server = Jar.run(environment, "serve", "--port", "0", "--config", config.toString());
        twin = Jar.run(environment, "serve", "--port", "0", "--config", config.toString());
        twin.admin("both").get(server.admin("both").blank("Shared")).expect(200);
    }

    @AfterAll
    static void stop() {
        server.close();
        assertThat(server.log()).doesNotContain("OutOfMemoryError", "ERROR");
    }

    @Test
    void aSourceThatIsAwayFailsOnlyItsWidgetsUnderTheRequestsId() throws IOException {
        String render = ada.imported("Both") + "/render";

        Reply without = ada.post(render);
        SOURCE.connect();

        assertThat(without.each("/widgets", "status")).containsExactly("Error", "Snapshot");
        assertThat(server.log())
                .contains("Source 'flaky': Cannot reach", "[" + without.header("X-Request-Id") + "]: Widget ");
        Concurrency.await(
                "the source is back",
                () -> ada.post(render).text("/widgets/0/status").equals("Snapshot"));
        SOURCE.close();
    }

    @Test
    void aSourceThatIsAwayGives503WhereThereIsNoRender() {
        ada.post("/dashboards/queries/Flaky/invalidate").expect(204);
        String dashboard = ada.imported("Both");
        String export = "/widgets/" + ada.get(dashboard).text("/widgets/0/id") + "/export";
        String link = "/api/public/dashboards/"
                + ada.post(
                                "/api/dashboards/uid/" + ada.get(dashboard).text("/uid") + "/public-dashboards",
                                "{'isEnabled': true}")
                        .text("/accessToken");
        List<Supplier<Reply>> calls = List.of(
                () -> ada.post(dashboard + export, "{'filters': {'N': 7}}"),
                () -> ada.post(link + export),
                () -> ada.get(dashboard + "/fields/N/values"));

        assertThat(Concurrency.atOnce(
                        calls.size(), i -> calls.get(i).get().expect(503).body()))
                .allMatch(body -> body.contains("The data source cannot be reached."));
    }

    @Test
    void aStoreThatIsAwayGives503AndThenRecovers() throws IOException {
        String dashboard = ada.blank("Kept");
        Client byToken = new Client(ada.url()).header("Authorization", "Bearer stored");
        List<Supplier<Reply>> calls = List.of(
                () -> ada.get("/api/health"),
                () -> ada.get(dashboard),
                () -> ada.post(dashboard + "/render"),
                () -> ada.post(dashboard + "/publish"),
                () -> ada.get("/api/search"),
                () -> ada.get("/api/v3/grids"),
                () -> ada.get("/api/public/dashboards/" + "0".repeat(32)),
                () -> byToken.get("/dashboards"));

        STORE.close();
        List<Integer> statuses =
                Concurrency.atOnce(calls.size(), i -> calls.get(i).get().status());
        STORE.connect();

        assertThat(statuses).containsOnly(503);
        Concurrency.await("the store is back", () -> ada.get(dashboard).status() == 200);
    }

    @Test
    void hostileBodiesAreRefusedAlsoManyAtOnce() {
        List<String> bodies = List.of(
                "{'dashboard': '" + "x".repeat(11 << 20) + "'}",
                "{'dashboard': " + "[".repeat(1 << 20),
                "{'dashboard': {'title': 'Dense', 'x': [" + "{},".repeat(3 << 20) + "{}]}}",
                "{'dashboard': {'x': [" + "{},".repeat(300_000) + "{}]}}");

        List<Integer> statuses = Concurrency.atOnce(
                16, i -> ada.post("/api/dashboards/db", bodies.get(i % 4)).status());

        assertThat(statuses)
                .isEqualTo(Collections.nCopies(4, List.of(413, 400, 413, 400)).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    /** One character beyond Latin-1 doubles the room that Java takes for the whole text. */
    @Test
    void theLargestDocumentCanBeSavedOver() {
        for (String last : List.of("€", "\\ud83d")) {
            ada.post(
                            "/api/dashboards/db",
                            "{'overwrite': true, 'dashboard': {'uid': 'wide', 'title': 'Wide', 'x': '€"
                                    + "x".repeat((10 << 20) - 100) + last + "'}}")
                    .expect(200);
        }

        assertThat(ada.get("/api/dashboards/uid/wide/versions").text("/0/message"))
                .isEqualTo("Changed the settings");
    }

    @Test
    void theLargestDocumentsCanBeComparedLineByLine() {
        String document = "{'overwrite': true, 'dashboard': {'uid': 'large', 'title': 'Large', 'x': " + "[".repeat(90)
                + "0,".repeat(600_000) + "0" + "]".repeat(90) + "}}";
        ada.post("/api/dashboards/db", document).expect(200);
        String side = "{\"dashboardUID\": \"large\", \"version\": 1}";

        var diff = ada.exchange(
                "POST",
                "/api/dashboards/calculate-diff",
                HttpRequest.BodyPublishers.ofString(
                        "{\"diffType\": \"json\", \"base\": " + side + ", \"new\": " + side + "}"),
                HttpResponse.BodyHandlers.ofLines());

        assertThat(diff.body().count()).isEqualTo(600_001 + 2 * 90 + 3);
    }

    /** One falls silent, and one goes on sending a byte at a time. */
    @Test
    void slowBodiesAreRefused() {
        List<String> replies = Concurrency.atOnce(2, trickles -> {
            try (var socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(ada.url()).getPort())) {
                socket.getOutputStream()
                        .write(("POST /dashboards HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + ada.jwt()
                                        + "\r\nContent-Length: 9999\r\n\r\n{")
                                .getBytes(UTF_8));
                for (int i = 0; i < 100 * trickles && socket.getInputStream().available() == 0; i++) {
                    socket.getOutputStream().write(' ');
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
                }
                return new String(socket.getInputStream().readNBytes(12), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertThat(replies).containsOnly("HTTP/1.1 408");
    }

    @Test
    void onlyTheIssuersOwnCurrentJwtsAreTaken() throws JOSEException {
        Map<String, Object> claims = Map.of("tenant", "acme");
        Function<String, Reply> present = token ->
                new Client(ada.url()).header("Authorization", "Bearer " + token).get("/dashboards/me");

        present.apply(PROVIDER.sign(claims)).expect(200);
        PROVIDER.forgeries(claims)
                .forEach((fault, token) ->
                        assertThat(present.apply(token).status()).as(fault).isEqualTo(401));
    }

    @Test
    void aStopLetsARenderFinishAndEndsStreams() throws SQLException {
        Client leaving = twin.admin("leaving");
        String dashboard = leaving.imported("Both");
        String steady = dashboard + "/widgets/" + leaving.get(dashboard).text("/widgets/1/id") + "/render";
        try (Connection lock = DriverManager.getConnection(SHOP.url());
                var events = new Events(leaving, leaving.blank("Watched") + "/stream")) {
            events.start(0);
            lock.createStatement().execute("select pg_advisory_lock(1)");
            CompletableFuture<Reply> underWay = CompletableFuture.supplyAsync(() -> leaving.post(steady));
            Concurrency.await(
                    "its statement waits",
                    () -> !SHOP.select(
                                    "select pid from pg_stat_activity where wait_event = 'advisory' and datname = current_database()")
                            .isEmpty());

            twin.process().destroy();
            events.expectEnd("Closed");
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1_500));
            lock.createStatement().execute("select pg_advisory_unlock(1)");

            underWay.join().has("/snapshot/value", "1");
        }
        twin.close();
        assertThat(twin.log()).doesNotContain("Exception");
    }
}
