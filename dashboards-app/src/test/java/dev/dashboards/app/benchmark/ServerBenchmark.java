package dev.dashboards.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.Client;
import dev.dashboards.app.support.Reply;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** The packaged server in a heap of 256 MB. */
class ServerBenchmark {

    @Test
    void starting() {
        String dataDir = Scratch.folder().toString();
        for (int start = 1; start <= 6; start++) {
            var server = new AtomicReference<Jar>();
            Stopwatch.median("start " + start + " of the demo, embedded database", 1, () -> {
                server.set(Jar.run(Map.of(), "serve", "--demo", "--port", "0", "--data-dir", dataDir));
                server.get().urls();
            });
            server.get().close();
        }
    }

    @Test
    void aMillionRows() {
        var database = TestDatabase.create().execute("""
                create table invoices as
                select n as id, 'north' as tenant, date '2024-01-01' + n % 730 as day, 'Region ' || n % 8 as region,
                  'Customer ' || n % 50000 as customer, (n::bigint * 7919 % 100000) / 100.0 as amount,
                  (n % 1700) / 10.0 - 85 as latitude, (n % 3590) / 10.0 - 179 as longitude
                from generate_series(1, 1000000) as n;
                alter table invoices add primary key (id);
                analyze invoices
                """);
        Path config = Scratch.file("invoices.yaml", """
                sources: { billing: { url: "${DASHBOARDS_DATABASE_URL}" } }
                queries:
                  Invoices:
                    source: billing
                    table: invoices
                    tenantColumn: tenant
                    idColumn: Id
                    columns:
                      { Id: { type: number }, Day: { type: date }, Region: { type: text }, Customer: { type: text },
                        Amount: { type: number }, Latitude: { type: number }, Longitude: { type: number } }
                dashboards:
                  Invoices:
                    widgets:
                      - { slug: Table, type: Table, query: Invoices, config: { sort: [-Amount], pageSize: 1000 } }
                      - { slug: Total, type: Kpi, query: Invoices, config: { kind: query-aggregate, field: Amount } }
                      - { slug: Months, type: Chart, query: Invoices, config: { groupBy: Day, timeBucket: Month, field: Amount } }
                      - { slug: Pivot, type: Pivot, query: Invoices, config: { rowFields: [Customer], columnFields: [Region] } }
                      - { slug: Map, type: Map, query: Invoices, config: { pointSource: { latitudeColumn: Latitude, longitudeColumn: Longitude } } }
                """);
        var environment = Map.of("DASHBOARDS_DATABASE_URL", database.url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        try (Jar server = Jar.run(environment, "serve", "--port", "0", "--config", config.toString())) {
            Client admin = new Client(server.urls().get(0))
                    .claim("sub", "ada")
                    .claim("tenant", "north")
                    .permitted(Permissions.MANAGE);
            String dashboard = admin.imported("Invoices");
            Reply render = admin.post(dashboard + "/render").has("/widgets/0/snapshot/totalRowCount", "1000000");
            assertThat(render.each("/widgets", "status")).containsOnly("Snapshot");
            String table = dashboard + "/widgets/" + render.text("/widgets/0/id");
            Client fresh = admin.header("Cache-Control", "no-cache");
            var discard = HttpResponse.BodyHandlers.discarding();

            Stopwatch.median(
                    "the table alone, uncached",
                    5,
                    () -> Stopwatch.send(fresh, "POST", table + "/render", "", discard));
            Stopwatch.median(
                    "five widgets, uncached",
                    5,
                    () -> Stopwatch.send(fresh, "POST", dashboard + "/render", "", discard));
            Stopwatch.median(
                    "five widgets, cached",
                    21,
                    () -> Stopwatch.send(admin, "POST", dashboard + "/render", "", discard));
            Stopwatch.median(
                    "the table as CSV",
                    3,
                    () -> assertThat(Stopwatch.send(
                                            admin, "POST", table + "/export", "", HttpResponse.BodyHandlers.ofLines())
                                    .count())
                            .isEqualTo(1_000_001));
        }
    }
}
