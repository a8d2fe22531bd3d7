package dev.dashboards.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Client;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BuildingTest {

    private final TestServer server = TestServer.shop();
    private final Client north = server.admin("north");

    private String dashboardOf(String kind, String members) {
        String dashboard = north.blank("Suggesting");
        north.post(dashboard + "/widgets", Client.widget(kind, "{}", members)).expect(201);
        return dashboard;
    }

    @Test
    void aPaletteDescribesEachKindsSettingsInTheLocale() {
        north.get(north.blank("Built") + "/palette?locale=de")
                .has("/kinds/1/label", "'Diagramm'")
                .has(
                        "/kinds/1/settings/5",
                        "{'member': 'field', 'label': 'Wert', 'type': 'field', 'required': true, 'defaultValue': null, 'choices': [],"
                                + " 'fieldTypes': ['number'], 'when': [{'member': 'aggregation', 'values': ['Sum', 'Avg', 'Min', 'Max']}]}")
                .has("/kinds/1/settings/4/choices/2", "{'value': 'Avg', 'label': 'Durchschnitt'}");
    }

    @Test
    void aPaletteHoldsOnlyWhatThePageAndTheCallerAllow() {
        Client user = server.newTenant().permitted();
        Function<String, String> gridOn = page -> user.permitted("Team.Edit")
                .post("/api/v3/grids", "{'_links': {'page': {'href': '" + page + "'}}}")
                .text("/_links/dashboard/href");
        String mine = gridOn.apply("/my/page");
        assertThat(user.get(mine + "/palette")
                        .has("/queries", "[]")
                        .has("/metrics", "[]")
                        .each("/kinds", "widgetType"))
                .containsExactly("Markdown", "Text", "Image", "mail-inbox-all");
        user.post(mine + "/preview", "{'widgetType': 'Markdown', 'configJson': '{\\'content\\': \\'Hi\\'}'}")
                .has("/snapshot/content", "'Hi'");
        assertThat(user.permitted("Team.Edit", Permissions.CATALOG_READ)
                        .get(gridOn.apply("/team/overview") + "/palette")
                        .each("/kinds", "widgetType"))
                .containsExactly("Kpi", "Chart");
    }

    @Test
    void suggestionsObeyTheTenantLocksRowFiltersAndAMetricsOwnFilters() {
        String sales = dashboardOf("Table", "'queryName': 'Sales'") + "/fields/";
        north.get(sales + "region/values").has("", "['EU', 'US']");
        north.get(sales + "Product/values?text=L").has("", "['100% wool', 'Café au lait']");
        north.get(sales + "Quantity/values?text=1").has("", "['1', '10']");
        north.get(sales + "Product/values?text=south").has("", "[]");
        north.get(sales + "Cost/values").has("", "[]");
        north.get(sales + "Product/values?text=%00").expect(400);
        north.claim("lockedFilters", Map.of("Region", "US"))
                .get(sales + "Product/values")
                .has("", "['=1+1', 'a_b']");
        north.claim("lockedFilters", Map.of("Nowhere", "US"))
                .get(sales + "Product/values")
                .has("", "[]");

        String regional = dashboardOf("Table", "'queryName': 'RegionalSales'") + "/fields/Region/values";
        north.claim("attributes", Map.of("region", "EU")).get(regional).has("", "['EU']");
        north.get(regional).has("", "[]");
        north.get(dashboardOf("Kpi", "'metricName': 'Unpaid'") + "/fields/Id/values")
                .has("", "['2', '4']");
    }

    @Test
    void theListIsSearchedByNameAndSaysWhatMayBeManaged() {
        Client admin = server.newTenant();
        admin.blank("Größe");
        admin.blank("Other");
        assertThat(admin.get("/dashboards?query=GR%C3%96").each("/items", "name", "canManage"))
                .containsExactly("Größe=true");
        assertThat(admin.permitted(Permissions.READ).get("/dashboards").each("/items", "canManage"))
                .containsOnly("false");
    }

    @Test
    void thePagesGetTheHostsInterfaceTextsAndNoOthers() {
        server.anonymous().get("/interface-messages.json").has("", "{'eo': {'greeting': 'Saluton'}}");
    }
}
