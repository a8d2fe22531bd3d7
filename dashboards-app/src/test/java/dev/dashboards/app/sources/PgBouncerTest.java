package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.app.backup.Archive;
import dev.dashboards.app.backup.Backup;
import dev.dashboards.app.backup.Restore;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.Store;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.domain.testkit.TestTenant;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.jdbi.source.BulkReader;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.store.PostgresStore;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.postgresql.PGConnection;

/** The store and a source behind a pooler in transaction mode. No URL has a setting for it. */
@EnabledIf("dev.dashboards.app.sources.PgBouncer#isAvailable")
class PgBouncerTest {
    private static final String YAML = """
            sources:
              shop: { url: "${SHOP_URL}", sessionSettings: { app.tenant: tenant } }
            queries:
              Visits: { source: shop, table: visits, tenantColumn: tenant, columns: { Id: { type: number }, Mood: { type: text } } }
            metrics:
              Visits: { query: Visits, aggregation: Count, refreshHint: Static }
            dashboards:
              Report:
                widgets:
                  - { slug: Count, title: Count, type: Kpi, metric: Visits }
                  - { slug: Rows, title: Rows, type: Table, query: Visits }
            """;

    /** The driver prepares a statement by name from its fifth use on. */
    private static final int REPEATS = 7;

    private final TestDatabase direct = TestDatabase.create().execute("""
            create type mood as enum ('good', 'bad');
            create table visits as select n as id, 'acme' as tenant, 'good'::mood as mood from generate_series(1, 3000) as n
            """);
    private final PgBouncer pooler = PgBouncer.inFrontOf(direct);

    @AfterEach
    void noSessionStateIsLeft() {
        assertThat(pooler.sessionState()).isEmpty();
    }

    @Test
    void aServerMigratesRendersExportsAndStreams() {
        TestServer server = TestServer.start(pooler.database(), YAML);
        Client ada = server.admin("acme").header("Cache-Control", "no-cache");
        String dashboard = ada.imported("Report");
        String export = dashboard + "/widgets/" + ada.get(dashboard).text("/widgets/1/id") + "/export";

        for (int i = 0; i < REPEATS; i++) {
            ada.blank("Dashboard " + i);
            ada.post(dashboard + "/render", "{'filters': {'Mood': 'good'}}").has("/widgets/0/snapshot/value", "3000");
            assertThat(ada.post(export).expect(200).body().lines()).hasSize(3001);
            server.anonymous()
                    .header("Authorization", "Bearer " + Integer.toString(i).repeat(64))
                    .get(dashboard)
                    .expect(401);
        }

        try (var events = new Events(ada, dashboard + "/stream")) {
            events.start(2);
            ada.post(dashboard + "/archive").expect(200);
            events.next("dashboard").has("/status", "'Archived'");
            assertThat(pooler.sessionState()).isEmpty();

            direct.execute("insert into visits values (0, 'acme', 'bad')");
            PostgresStore.open(direct.dataSource()).invalidations().add("Visits", "acme");
            assertThat(List.of(
                            events.next("widget").text("/title"),
                            events.next("widget").text("/title")))
                    .containsExactlyInAnyOrder("Count", "Rows");

            ada.delete(dashboard).expect(204);
            events.expectEnd("Gone");
        }
    }

    @Test
    void aHostsOwnPoolNeedsNoSettingAndKeepsItsOwn() throws SQLException {
        try (var pool = new HikariDataSource()) {
            pool.setJdbcUrl(pooler.database().url());
            pool.setMaximumPoolSize(2);
            Store store =
                    Concurrency.atOnce(2, i -> PostgresStore.migrate(pool)).get(0);
            Query visits = Query.builder("Visits")
                    .source("shop")
                    .table("visits")
                    .sharedAcrossTenants()
                    .column(Column.of("Mood", "mood", ColumnType.TEXT))
                    .build();
            var copied = new AtomicInteger();

            try (ChangeFeed feed = store.listen()) {
                for (int i = 0; i < REPEATS; i++) {
                    new TestTenant(store).add("Dashboard");
                    new BulkReader(PostgresSource.of(pool), visits).readAll(row -> copied.incrementAndGet());
                }
                Set<UUID> changed = new HashSet<>();
                Concurrency.await(
                        "the feed reports each",
                        () -> changed.addAll(feed.poll().dashboards()) && changed.size() == REPEATS);
            }

            assertThat(copied).hasValue(REPEATS * 3000);
            try (Connection connection = pool.getConnection()) {
                assertThat(connection.unwrap(PGConnection.class).getPrepareThreshold())
                        .isEqualTo(5);
            }
        }
    }

    @Test
    void aBackupIsTakenAndRestored() throws IOException {
        Migrations.run(pooler.database().address());
        new TestTenant(PostgresStore.open(direct.dataSource())).add("Kept");
        Path file = Scratch.folder().resolve("backup.zip");

        new Backup(pooler.database().address(), line -> {}).writeTo(file);
        direct.execute("drop schema dashboards, dashboards_server cascade");
        try (Archive archive = Archive.open(file)) {
            new Restore(pooler.database().address(), line -> {}).from(archive);
        }

        assertThat(direct.select("select name from dashboards.dashboard")).containsExactly("Kept");
    }
}
