package dev.dashboards.app.api;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SuggestionsTest {

    private final Client north = TestServer.shop().admin("north");

    private String dashboardOf(String kind, String members) {
        String dashboard = north.blank("Suggesting");
        north.post(dashboard + "/widgets", Client.widget(kind, "{}", members)).expect(201);
        return dashboard;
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
}
