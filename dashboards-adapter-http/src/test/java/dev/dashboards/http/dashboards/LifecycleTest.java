package dev.dashboards.http.dashboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import org.junit.jupiter.api.Test;

class LifecycleTest {

    private final TestHost server = TestHost.shop();
    private final Client admin = server.newTenant();

    @Test
    void theCatalogueIsByCategoryAndCountsTheEntryView() {
        assertThat(admin.get("/dashboards/catalog").each("", "name", "version", "category", "widgetCount", "viewCount"))
                .containsExactly("Shop.Tabs=1.0.0=General=1=2", "Shop.Overview=1.10=Finance=3=1");
    }

    @Test
    void theListsToBuildWithHoldNoSqlAndNothingForbidden() {
        Reply queries = admin.get("/dashboards/queries?locale=de");
        assertThat(queries.each("", "name")).contains("Sales").doesNotContain("GuardedSales", "RegionalSales");
        assertThat(queries.body()).contains("Betrag").doesNotContain("sold_at", "secret_table", "select");
        assertThat(admin.get("/dashboards/metrics").each("", "name", "valueKind"))
                .containsExactly("Revenue=Currency", "Unpaid=Count");
        assertThat(admin.get("/dashboards/widget-kinds").each("", "widgetType"))
                .containsExactly(
                        "Kpi",
                        "Chart",
                        "Table",
                        "Pivot",
                        "Map",
                        "Markdown",
                        "Text",
                        "Image",
                        "Control",
                        "mail-inbox-all");
    }

    @Test
    void anImportIsADraftCopyOfTheDefinition() {
        Reply detail = admin.get(admin.imported("Shop.Overview"))
                .has("/status", "'Draft'")
                .has("/name", "'Shop.Overview'")
                .has("/sourceDefinitionVersion", "'1.10'")
                .has("/defaultPeriod", "'mtd'")
                .has("/widgets/1/x", "null")
                .has("/widgets/1/placement", "{'x': 6, 'y': 0, 'width': 6, 'height': 1}");
        assertThat(detail.header("ETag")).isEqualTo("\"1\"");
        assertThat(detail.text("/uid")).isEqualTo(detail.text("/id"));
        assertThat(detail.each("/widgets", "position", "titleLocalizationKey"))
                .containsExactly(
                        "0=Widget:Shop.Overview.Revenue",
                        "1=Widget:Shop.Overview.Margin",
                        "2=Widget:Shop.Overview.Sales");
        assertThat(admin.get("/dashboards/by-uid/" + detail.text("/uid")).body())
                .isEqualTo(detail.body());
        admin.post("/dashboards/from-definition/Unknown").expect(404);
    }

    @Test
    void theStatusMovesOneWayExceptOutOfTheArchive() {
        String dashboard = admin.blank("States");
        admin.post(dashboard + "/restore").expect(409).has("/detail", "'Only an archived dashboard can be restored.'");
        admin.delete(dashboard).expect(409);
        admin.post(dashboard + "/publish").expect(200);
        admin.post(dashboard + "/publish").has("/status", "'Published'");
        admin.post(dashboard + "/archive").expect(200);
        admin.post(dashboard + "/archive").has("/status", "'Archived'");
        admin.post(dashboard + "/publish")
                .expect(409)
                .has("/detail", "'An archived dashboard must be restored before it can be published.'");
        admin.post(dashboard + "/restore").has("/status", "'Draft'").has("/version", "1");
        admin.post(dashboard + "/archive");
        admin.delete(dashboard).expect(204);
        admin.get(dashboard).expect(404);
    }

    @Test
    void aChangeOfStatusIsSeenByAClientThatCaches() {
        String dashboard = admin.blank("Cached");
        admin.post(dashboard + "/publish");
        admin.header("If-None-Match", "\"1\"").get(dashboard).expect(200).has("/status", "'Published'");
    }

    @Test
    void theListIsByNameInPages() {
        admin.blank("cherry");
        admin.post(admin.blank("Banana") + "/publish");
        admin.blank("apple");
        assertThat(admin.get("/dashboards").has("/pageSize", "50").each("/items", "name"))
                .containsExactly("apple", "Banana", "cherry");
        assertThat(admin.get("/dashboards?page=1&pageSize=2")
                        .has("/totalCount", "3")
                        .each("/items", "name"))
                .containsExactly("cherry");
        assertThat(admin.get("/dashboards?status=published").each("/items", "name"))
                .containsExactly("Banana");
        admin.get("/dashboards?page=2147483647&pageSize=200").has("/items", "[]");
        assertThat(admin.get("/dashboards?page=-1&pageSize=201&status=Lost").faults())
                .containsExactlyInAnyOrder("page", "pageSize", "status");
    }

    @Test
    void aScopedReaderListsAndReadsOnlyTheirDashboard() {
        admin.blank("Hidden");
        String shown = admin.blank("Shown");
        Client reader = admin.permitted(
                "dashboards:read@dashboards:uid:" + admin.get(shown).text("/uid"));
        assertThat(reader.get("/dashboards").has("/totalCount", "1").each("/items", "name"))
                .containsExactly("Shown");
        reader.post(shown + "/render").expect(200);
    }

    @Test
    void aReaderIsNotShownTheConfigOfWhatTheyMayNotSee() {
        String dashboard = admin.imported("Shop.Overview");
        admin.post(
                dashboard + "/widgets",
                Client.widget("Text", "{'content': 'Secret'}", "'requiredPermission': 'Board'"));
        admin.post(
                dashboard + "/widgets",
                Client.widget("Kpi", "{'kind': 'query-aggregate', 'queryName': 'GuardedSales'}", ""));
        Reply detail = admin.permitted(Permissions.READ).get(dashboard);
        assertThat(detail.each("/widgets", "metricName")).containsExactly("Revenue", "null", "null", "null", "null");
        assertThat(detail.body()).doesNotContain("Secret", "GuardedSales");
        assertThat(admin.get(dashboard).body()).contains("Secret", "GuardedSales");
    }
}
