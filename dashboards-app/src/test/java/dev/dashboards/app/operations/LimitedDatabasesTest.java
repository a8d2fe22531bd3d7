package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.startup.StartupException;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Link;
import dev.dashboards.jdbi.store.PostgresStore;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Databases that are not in UTF-8, or take no writes. */
class LimitedDatabasesTest {
    private static final String PLACES = """
            sources: { shop: { url: "${SHOP_URL}" } }
            queries:
              Places: { source: shop, table: places, tenantColumn: tenant, columns: { Name: { type: text } } }
            """;

    /** An earlier release set its store up. */
    private static final TestServer LATIN1 = startOnLatin1();

    private static TestServer startOnLatin1() {
        TestDatabase database = TestDatabase.createIn("LATIN1")
                .execute(
                        "create table places as select 'acme' as tenant, unnest(array['Kiel', 'ÉVRY', 'L''Haÿ', '5 µm', null]) as name");
        Flyway.configure()
                .dataSource(database.dataSource())
                .schemas("dashboards")
                .table("schema_history")
                .locations("classpath:dev/dashboards/jdbi/migration")
                .target("5")
                .load()
                .migrate();
        return TestServer.start(database, PLACES);
    }

    @Test
    void aNewStoreThatIsNotInUtf8IsRefusedAndLeftEmpty() {
        TestDatabase database = TestDatabase.createIn("LATIN1");

        assertThatThrownBy(() -> TestServer.start(database, ""))
                .isInstanceOf(StartupException.class)
                .hasMessageContainingAll("LATIN1", "UTF8");
        assertThatThrownBy(() -> PostgresStore.migrate(database.dataSource()))
                .hasMessageContainingAll("LATIN1", "UTF8");
        assertThat(database.select("select nspname from pg_namespace where nspname like 'dashboards%'"))
                .isEmpty();
    }

    @Test
    void anExistingOneRefusesOnlyWhatItCannotHold() {
        Client ada = LATIN1.newTenant();

        ada.get(ada.blank("Übersicht")).has("/name", "'Übersicht'");
        assertThat(ada.post("/dashboards", "{'name': 'In €'}").expect(422).text("/detail"))
                .contains("not UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "Name.contains, KI, 1", "Name.contains, évr, 1", "Name.endsWith, Ÿ, 1", "Name.contains, µM, 1",
                "Name.startsWith, '5 ', 1",
        "Name.contains, ., 0", "Name.contains, €, 0", "Name, €, 0", "Name.in, 'Kiel,€', 1", "Name.ne, €, 5"
    })
    void aSourceInLatin1IsFilteredByAnyText(String key, String value, String count) {
        LATIN1.admin("acme")
                .preview("Kpi", "Places", "{'kind': 'query-aggregate'}", "'filters': {'" + key + "': '" + value + "'}")
                .has("/snapshot/value", count);
    }

    @Test
    void aReadOnlyStoreIsReadAndRefusesWritesWith503() {
        TestDatabase database =
                TestDatabase.create().execute("create table places as select 'acme' as tenant, 'Kiel' as name");
        Client writer = TestServer.start(database, PLACES).admin("acme");
        String dashboard = writer.blank("Places");
        writer.post(
                        dashboard + "/widgets",
                        Client.widget("Kpi", "{'kind': 'query-aggregate'}", "'queryName': 'Places'"))
                .expect(201);
        Link link = Link.to(writer, dashboard, "");
        database.execute("alter database " + database.name() + " set default_transaction_read_only = on");

        TestServer server = TestServer.start(database, PLACES);
        Client ada = writer.at(server);

        ada.get("/dashboards").has("/totalCount", "1");
        ada.post(dashboard + "/render").has("/widgets/0/snapshot/value", "1");
        server.anonymous().post(link.api() + "/render").has("/widgets/0/snapshot/value", "1");
        server.anonymous().get("/api/health").expect(200);
        try (var events = new Events(ada, dashboard + "/stream")) {
            assertThat(events.start(1)).hasSize(1);
        }
        assertThat(ada.post("/dashboards", "{'name': 'New'}").expect(503).text("/detail"))
                .contains("read-only");
        ada.delete(dashboard).expect(503);
        assertThatThrownBy(() -> PostgresStore.migrate(database.dataSource())
                        .invalidations()
                        .add("Places", null))
                .isInstanceOfSatisfying(
                        DashboardsException.class,
                        refused ->
                                assertThat(refused.reason()).isEqualTo(DashboardsException.Reason.STORE_UNAVAILABLE));
    }
}
