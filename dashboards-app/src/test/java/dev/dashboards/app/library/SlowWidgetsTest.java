package dev.dashboards.app.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.CountingSource;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.jdbi.source.PostgresSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SlowWidgetsTest {
    private static final TestServer SERVER = TestServer.start(TestDatabase.create(), """
            sources: { shop: { url: "${SHOP_URL}", poolSize: 3 } }
            queries:
              Locked:
                source: shop
                sql: select n from generate_series(1, 500) as n, pg_advisory_xact_lock_shared(1)
                sharedAcrossTenants: true
                columns: { N: { type: number } }
              Quick: { source: shop, sql: select 1 as n, sharedAcrossTenants: true, columns: { N: { type: number } } }
            dashboards:
              Slow: { widgets: [{ slug: Count, type: Kpi, query: Locked, config: { kind: query-aggregate } }] }
              Rows: { widgets: [{ slug: Rows, type: Table, query: Locked }] }
            limits: { widgetSeconds: 300, cacheMegabytes: 0 }
            """);

    private final Client slow = SERVER.newTenant();
    private Connection lock;

    @BeforeEach
    void holdUpStatements() throws SQLException {
        lock = DriverManager.getConnection(SERVER.database().url());
        lock.createStatement().execute("select pg_advisory_lock(1)");
    }

    @AfterEach
    void letThemGo() throws SQLException {
        lock.close();
        awaitWaiting(0);
    }

    private static void awaitWaiting(int statements) {
        Concurrency.await(
                statements + " statements wait",
                () -> SERVER.database()
                                .select(
                                        "select pid from pg_stat_activity where wait_event = 'advisory' and datname = current_database()")
                                .size()
                        == statements);
    }

    private Socket send(String path, String body) throws IOException {
        var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(SERVER.url()).getPort());
        socket.getOutputStream()
                .write(("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nAuthorization: Bearer "
                                + slow.jwt() + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                        .getBytes(UTF_8));
        return socket;
    }

    @Test
    void moreSlowRendersThanTheServerHasThreadsStarveNeitherAnotherTenantNorTheStore() throws IOException {
        String dashboard = slow.imported("Slow");
        try (var sockets = new Closer()) {
            for (int i = 0; i < 300; i++) {
                sockets.add(send(dashboard + "/render", "{\"filters\": {\"N.gt\": " + i + "}}"));
            }
            awaitWaiting(2);

            SERVER.newTenant()
                    .preview("Kpi", "Quick", "{'kind': 'query-aggregate'}", "")
                    .has("/snapshot/value", "1");
            slow.get(dashboard).expect(200);
            awaitWaiting(2);
        }
        awaitWaiting(0);
    }

    @Test
    void aClientThatLeavesAnExportCancelsItsStatement() throws IOException {
        String dashboard = slow.imported("Rows");
        Socket export = send(dashboard + "/widgets/" + slow.get(dashboard).text("/widgets/0/id") + "/export", "");
        awaitWaiting(1);

        export.close();

        awaitWaiting(0);
    }

    @Test
    void aSharedStatementOutlivesTheViewerWhoStartedIt() throws SQLException {
        var library = new LibraryFixture();
        var source = new CountingSource(PostgresSource.of(SERVER.database().dataSource()));
        library.builder
                .source("shop", source)
                .query(Query.builder("Locked")
                        .source("shop")
                        .sql("select 1 as n from pg_advisory_xact_lock_shared(1)")
                        .sharedAcrossTenants()
                        .column(Column.of("N", "n", ColumnType.NUMBER))
                        .build());
        DashboardView view = library.view(LibraryFixture.count("Locked"));
        var first = view.renderAsync(RenderRequest.defaults());
        awaitWaiting(1);
        var polls = new AtomicInteger();
        var second = view.renderAsync(RenderRequest.builder()
                .abandonedWhen(() -> polls.incrementAndGet() < 0)
                .build());
        Concurrency.await("the second viewer has waited a while", () -> polls.get() > 1);

        first.cancel(true);
        lock.close();

        assertThat(LibraryFixture.shown(second.join().widgets().get(0))).isEqualTo("1");
        assertThat(source.drain()).hasSize(1);
    }

    @Test
    void aSlowStatementIsCancelledInTheDatabase() {
        var library = new LibraryFixture();
        library.builder
                .widgetTimeout(Duration.ofSeconds(2))
                .query(LibraryFixture.query("Slow", "select events.* from pg_sleep(600) left join events on true"));
        library.record("visit");

        assertThat(LibraryFixture.render(library.view(LibraryFixture.count("Slow"), LibraryFixture.count("Events"))))
                .containsExactly("TIMEOUT", "1");
        Concurrency.await(
                "the statement ends",
                () -> LibraryFixture.DATABASE
                        .select("select pid from pg_stat_activity where wait_event = 'PgSleep'")
                        .isEmpty());
    }
}
