package dev.dashboards.app.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The packaged server's copy, through a kill and a disk that takes no more. */
class CopyFaultsIT {
    private static final String CONFIGURATION = """
            sources: { shop: { url: "${DASHBOARDS_DATABASE_URL}" } }
            queries:
              Sales:
                source: shop
                table: gated_sales
                tenantColumn: tenant
                idColumn: Id
                copy: { refresh: 1s, updatedColumn: updated_at }
                columns: { Id: { type: number }, Amount: { type: number }, Kind: { type: number } }
            limits: { requestsPerMinute: 0, cacheMegabytes: 0 }
            """;

    /** While the advisory lock is held, a statement stops at the row with the id 15000. */
    private final TestDatabase database = TestDatabase.create().execute("""
            create table sales as select 'north' as tenant, n as id, n * 7919::bigint % 1000003 as amount, n % 5 as kind,
                '2020-01-01Z'::timestamptz + n * interval '1 minute' as updated_at
            from generate_series(1, 20000) as n;
            create view gated_sales as select * from sales where id <> 15000 or pg_advisory_xact_lock_shared(21)::text = ''
            """);

    private final Path dataDir = Scratch.folder();
    private Jar server;
    private Client viewer;

    @BeforeEach
    void serve() {
        server = Jar.run(
                Map.of("DASHBOARDS_DATABASE_URL", database.url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET),
                "serve",
                "--port",
                "0",
                "--data-dir",
                dataDir.toString(),
                "--config",
                Scratch.file("dashboards.yaml", CONFIGURATION).toString());
        viewer = server.admin("north");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aKillDuringARefreshEndsInRightAnswers() throws Exception {
        awaitRightFromCopy();
        try (Connection gate = database.dataSource().getConnection()) {
            database.execute("delete from sales where id % 3 = 1");
            gate.createStatement().execute("select pg_advisory_lock(21)");
            viewer.post("/dashboards/queries/Sales/invalidate").expect(204);
            Concurrency.await(
                    "the refresh is halfway",
                    () -> !database.select(
                                    "select pid from pg_locks where locktype = 'advisory' and objid = 21 and not granted")
                            .isEmpty());
            server.process().destroyForcibly().waitFor();
        }
        serve();
        assertThat(sum().text("/snapshot/value"))
                .as("the first answer, which must not have the deleted rows")
                .isEqualTo(rightSum());
        awaitRightFromCopy();

        for (int kill = 0; kill < Integer.getInteger("kills", 1); kill++) {
            String before = sum().text("/dataAsOf");
            database.execute("update sales set amount = amount + 1, updated_at = now() where kind = " + kill % 5);
            Concurrency.await(
                    "a refresh has ended", () -> !sum().text("/dataAsOf").equals(before));
            server.process().destroyForcibly().waitFor();
            serve();
            awaitRightFromCopy();
        }
    }

    /** A limit on the size of the process's files fails its writes as a full disk does, and needs no root. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskEndsInRightAnswers() throws Exception {
        awaitRightFromCopy();
        String before = rightSum();
        limitFileSize("100000:unlimited");
        database.execute("update sales set amount = amount + 1, updated_at = now()");
        String changed = rightSum();
        Concurrency.await("a refresh has failed", () -> {
            Reply reply = sum();
            assertThat(reply.text("/snapshot/value"))
                    .isEqualTo(reply.at("/dataAsOf").isMissingNode() ? changed : before);
            return metrics().matches("(?s).*dashboards_copy_refresh_failures_total\\{query=\"Sales\"} [1-9].*");
        });

        viewer.post("/dashboards/queries/Sales/invalidate").expect(204);
        assertThat(sum().text("/snapshot/value")).isEqualTo(changed);
        assertThat(server.log()).contains("Could not refresh the copy of Sales");

        limitFileSize("unlimited");
        awaitRightFromCopy();
    }

    private void awaitRightFromCopy() {
        String right = rightSum();
        Concurrency.await("a rollup answers with the right sum", () -> {
            Reply reply = sum();
            return !reply.at("/dataAsOf").isMissingNode()
                    && reply.text("/snapshot/value").equals(right)
                    && metrics()
                            .matches("(?s).*dashboards_copy_reads_total\\{from=\"rollup\",query=\"Sales\"} [1-9].*");
        });
    }

    private Reply sum() {
        return viewer.preview(
                "Kpi", "Sales", "{'kind': 'query-aggregate', 'aggregation': 'Sum', 'field': 'Amount'}", "");
    }

    private String rightSum() {
        return database.select("select sum(amount) from sales").get(0);
    }

    private String metrics() {
        return viewer.permitted(Permissions.METRICS_READ)
                .get("/metrics")
                .expect(200)
                .body();
    }

    private void limitFileSize(String limits) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(
                                "prlimit",
                                "--pid",
                                Long.toString(server.process().pid()),
                                "--fsize=" + limits)
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
    }
}
