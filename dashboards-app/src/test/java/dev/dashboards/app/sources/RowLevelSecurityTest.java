package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.data.ForwardingQuerySource;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import dev.dashboards.jdbi.source.PostgresSource;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** No query here has a tenant column, so only the database's policies and the keys of our caches keep callers apart. */
class RowLevelSecurityTest {
    private static final TestDatabase OWNER = TestDatabase.create().execute("""
            create table orders (tenant text, region text, amount int);
            insert into orders values ('north', 'EU', 1), ('north', 'US', 2), ('south', 'EU', 40), ('o''; --', 'EU', 500);
            create table notes as select * from (values ('ada', 1), ('bob', 20), ('public', 300)) as notes (owner, amount);
            create table regional as table orders;
            create table closed as table orders;
            create table wide as select 'north' as tenant, repeat('x', 20000) as text from generate_series(1, 1000);
            create policy p on orders using (tenant = current_setting('app.tenant', true));
            create policy p on wide using (tenant = current_setting('app.tenant'));
            create policy p on notes using (owner = current_setting('app.user'));
            create policy p on regional using (region = current_setting('app.region'));
            alter table orders enable row level security;
            alter table wide enable row level security;
            alter table notes enable row level security;
            alter table regional enable row level security;
            alter table closed enable row level security;
            create view owners_view as table orders;
            grant select on all tables in schema public to public
            """);
    private static final TestDatabase READER = OWNER.asNewUser();
    private static final TestServer SERVER = TestServer.start(OWNER, """
            sources:
              byTenant: { url: "${SHOP_URL}", sessionSettings: { app.tenant: tenant } }
              byUser: { url: "${SHOP_URL}", sessionSettings: { app.user: subject } }
              byRegion: { url: "${SHOP_URL}", sessionSettings: { app.region: attributes.region } }
            queries:
              Orders: { source: byTenant, table: orders, sharedAcrossTenants: true, columns: { Amount: { type: number }, Region: { type: text } } }
              Notes: { source: byUser, table: notes, sharedAcrossTenants: true, columns: { Amount: { type: number } } }
              Regional: { source: byRegion, table: regional, sharedAcrossTenants: true, columns: { Amount: { type: number } } }
            """, Map.of("SHOP_URL", READER.url()));
    private static final String SUM = "{'kind': 'query-aggregate', 'field': 'Amount'}";

    private static String dashboardOn(Client owner, String query) {
        String dashboard = owner.blank("Secured");
        owner.post(dashboard + "/widgets", Client.widget("Kpi", SUM, "'queryName': '" + query + "'"))
                .expect(201);
        return dashboard;
    }

    @Test
    void tenantsShareNoResultScanSuggestionExportOrLink() {
        Map.of("north", "3", "south", "40", "o'; --", "500").forEach((tenant, sum) -> {
            Client ada = SERVER.admin(tenant);
            ada.preview("Chart", "Orders", "{'groupBy': 'Region', 'field': 'Amount'}", "")
                    .has("/status", "'Snapshot'");
            String dashboard = dashboardOn(ada, "Orders");

            Reply render = ada.post(dashboard + "/render").has("/widgets/0/snapshot/value", sum);
            assertThat(ada.post(dashboard + "/widgets/" + render.text("/widgets/0/id") + "/export")
                            .body())
                    .endsWith(sum + "\r\n");
            assertThat(ada.get(dashboard + "/fields/Region/values")
                            .expect(200)
                            .body()
                            .contains("US"))
                    .isEqualTo(tenant.equals("north"));
            Link.to(ada, dashboard, "").render("").has("/widgets/0/snapshot/value", sum);
        });
    }

    @Test
    void subjectsShareNoSnapshotOrStreamAndNeitherALinkNorAnEmbeddingHasOne() {
        Client ada = SERVER.newTenant();
        Client bob = ada.claim("sub", "bob");
        String dashboard = dashboardOn(ada, "Notes");

        ada.post(dashboard + "/render").has("/widgets/0/snapshot/value", "1");
        bob.post(dashboard + "/render").has("/widgets/0/snapshot/value", "20");
        try (var adas = new Events(ada, dashboard + "/stream");
                var bobs = new Events(bob, dashboard + "/stream")) {
            adas.start(1).get("A widget").has("/snapshot/value", "1");
            bobs.start(1).get("A widget").has("/snapshot/value", "20");
        }
        Link.to(ada, dashboard, "").render("").has("/widgets/0/status", "'Unavailable'");
        ada.claim("sub", Caller.EMBEDDED_SUBJECT_PREFIX + "1")
                .claim("external", true)
                .permitted(
                        "dashboards:read@dashboards:uid:" + ada.get(dashboard).text("/uid"))
                .post(dashboard + "/render")
                .has("/widgets/0/status", "'Unavailable'");
    }

    @Test
    void aCallerWithoutTheAttributeGetsNothing() {
        Client ada = SERVER.newTenant();
        String render = dashboardOn(ada.claim("attributes", Map.of("region", "EU")), "Regional") + "/render";

        ada.claim("attributes", Map.of("region", "EU")).post(render).has("/widgets/0/snapshot/value", "541");
        ada.claim("attributes", Map.of("region", "US")).post(render).has("/widgets/0/snapshot/value", "2");
        ada.claim("attributes", Map.of("region", "")).post(render).has("/widgets/0/status", "'Unavailable'");
        ada.post(render).has("/widgets/0/status", "'Unavailable'");
    }

    /** The result is too large to fetch at once, so it takes a second transaction. */
    @Test
    void aWrapperAndASecondTransactionKeepTheValuesAndNoRowIsReadWithout() {
        DataSource dataSource = READER.dataSource();
        QuerySource source = PostgresSource.of(dataSource).withSessionSettings(Map.of("app.tenant", "tenant"));
        var wrapper = new ForwardingQuerySource(source) {
            @Override
            protected Scope rewrite(Scope scope) {
                return new Scope(scope.query(), scope.tenant(), scope.conditions(), scope.zone());
            }
        };
        Column text = Column.of("Text", "text", ColumnType.TEXT);
        var scope = new Scope(
                Query.builder("Wide")
                        .source("s")
                        .table("wide")
                        .sharedAcrossTenants()
                        .column(text)
                        .build(),
                null,
                List.of(),
                ZoneOffset.UTC);
        var request = new RowsRequest(Slice.of("Wide"), List.of(text.field()), List.of(), 0, 1000);
        Scope north = scope.withSessionSettings(Map.of("app.tenant", "north")).where(List.of());

        assertThat(wrapper.rows(north, request, Duration.ofMinutes(1)).all()).hasSize(1000);
        assertThatThrownBy(() -> source.rows(scope, request, Duration.ofMinutes(1)))
                .hasMessageContaining("must pass on sessionSettings()");
    }

    @Test
    void whatCannotBeSecuredIsRefused() {
        assertThatThrownBy(() -> load("""
                sources:
                  odd: { url: "${SHOP_URL}", sessionSettings: { role: tenant, app.user: user } }
                  other: { url: "jdbc:mariadb://127.0.0.1/none", sessionSettings: { app.tenant: tenant } }
                  shop: { url: "${SHOP_URL}", sessionSettings: { app.tenant: tenant } }
                queries:
                  Q: { source: shop, table: orders, tenantColumn: tenant, copy: { refresh: 5m }, columns: { Amount: { type: number } } }
                """))
                .hasMessageContainingAll(
                        "sources.odd.sessionSettings.role: must be a name with a prefix",
                        "sources.odd.sessionSettings.app.user: must be tenant, subject or attributes.NAME, not 'user'",
                        "sources.other.sessionSettings: are not supported",
                        "queries.Q.copy: cannot be made of the source 'shop'");
    }

    @Test
    void checkWarnsWhereAPolicyHidesEveryRowOrDoesNotApply() {
        Configuration configuration =
                load("""
                sources:
                  plain: { url: "${SHOP_URL}" }
                  shop: { url: "${SHOP_URL}", sessionSettings: { app.tenant: tenant, app.level: attributes.level } }
                queries:
                  Sound: { source: shop, table: orders, ROWS }
                  Unset: { source: plain, sql: select * from orders, ROWS }
                  Misnamed: { source: shop, table: regional, ROWS }
                  Closed: { source: shop, table: closed, ROWS }
                  Bypassed: { source: shop, table: owners_view, ROWS }
                  Open: { source: plain, table: owners_view, ROWS }
                metrics:
                  Total: { query: Misnamed, aggregation: Sum, field: Amount }
                dashboards:
                  D: { widgets: [{ slug: A, type: Kpi, metric: Total }, { slug: B, type: Chart, query: Misnamed, config: { groupBy: Amount, field: Amount } }] }
                """.replace("ROWS", "sharedAcrossTenants: true, columns: { Amount: { type: number } }"));

        configuration.checkOnSources();

        assertThat(configuration.warnings())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("queries.Unset.sql: shows no row to this database user", "sessionSettings"),
                        line -> assertThat(line)
                                .contains("queries.Misnamed.table: may show no row", "reads app.region"),
                        line -> assertThat(line)
                                .contains("queries.Closed.table: shows no row, because closed has no policy"),
                        line -> assertThat(line).contains("queries.Bypassed.table: shows every caller the same rows"));
    }

    private static Configuration load(String yaml) {
        return Configuration.load(
                Scratch.file("my.yaml", yaml), null, Map.of("SHOP_URL", READER.url()), Scratch.UNTIL_EXIT);
    }
}
