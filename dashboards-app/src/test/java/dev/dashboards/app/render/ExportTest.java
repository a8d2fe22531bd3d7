package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExportTest {

    private final Client north = TestServer.shop().admin("north");

    private Reply export(Client client, String kind, String query, String config, String request) {
        String widget = north.post(
                        north.blank("Exports") + "/widgets",
                        Client.widget(
                                kind, config, "'queryName': '" + query + "', 'titleLocalizationKey': 'Größe\\r\\n/..'"))
                .header("Location");
        return client.post(widget + "/export", request);
    }

    private List<String> lines(String kind, String config, String request) {
        String csv = export(north, kind, "Sales", config, request).expect(200).body();
        assertThat(csv).startsWith("\uFEFF").endsWith("\r\n");
        return csv.substring(1).lines().toList();
    }

    @Test
    void aTableGivesAllItsRowsWithFormulasAsTextAndNumbersAsNumbers() {
        assertThat(lines(
                        "Table",
                        "{'visibleColumns': ['Product', 'Amount'], 'pageSize': 1}",
                        "{'sort': ['Amount'], 'page': 1}"))
                .containsExactly(
                        "Product,Amount",
                        "a_b,-5",
                        "Café au lait,10.1",
                        "100% wool,20.2",
                        "'=1+1,30.3",
                        "\"Tea, \"\"green\"\"\",");
    }

    @Test
    void anExportObeysTheRequestsFiltersPeriodAndZone() {
        assertThat(
                        lines(
                                "Table",
                                "{'visibleColumns': ['SoldAt']}",
                                "{'filters': {'Region': 'US'}, 'periodFrom': '2026-01-01T00:00:00Z', 'periodTo': '2026-04-01T00:00:00Z', 'timeZone': 'Europe/Vienna'}"))
                .containsExactly("SoldAt", "2026-04-01T00:30:00+02:00");
    }

    @Test
    void everyKindWithDataCanBeExported() {
        assertThat(lines("Kpi", "{'kind': 'query-aggregate'}", "")).containsExactly("Value", "5");
        assertThat(lines("Chart", "{'groupBy': 'Amount'}", "")).startsWith("Amount,Count", "-5,1");
        assertThat(lines("Chart", "{'groupBy': 'Region', 'seriesBy': 'Paid'}", ""))
                .startsWith("Region,Paid,Count", "EU,false,1");
        assertThat(lines("Pivot", "{'rowFields': ['Product'], 'columnFields': ['Region'], 'valueField': 'Amount'}", ""))
                .contains("Product,Region,Sum of Amount", "'=1+1,US,30.3");
        assertThat(lines("Map", "{'pointSource': {'latitudeColumn': 'Latitude', 'longitudeColumn': 'Longitude'}}", ""))
                .containsExactly("Id,Latitude,Longitude", "1,48.2,16.37", "2,52.5,13.4");
    }

    @Test
    void aLargeTableIsExportedWholeUnderASafeName() {
        Reply reply = export(north, "Table", "Numbers", "{}", "");
        assertThat(reply.body().lines()).hasSize(50_002);
        assertThat(reply.header("Content-Disposition")).isEqualTo("attachment; filename=\"grosse.csv\"");
    }

    @Test
    void whatCannotBeRenderedCannotBeExported() {
        export(north, "Table", "GuardedSales", "{}", "").expect(403);
        export(north.claim("lockedFilters", Map.of("Region", "EU")), "Table", "Numbers", "{}", "")
                .expect(403);
        export(north, "Table", "Sales", "{}", "{'filters': {'Amount': 'much'}}").expect(422);
        assertThat(export(north, "Table", "Broken", "{}", "").expect(422).body())
                .doesNotContain("secret_missing_table");
        export(north, "Text", "", "{'content': 'a'}", "").expect(422);
    }
}
