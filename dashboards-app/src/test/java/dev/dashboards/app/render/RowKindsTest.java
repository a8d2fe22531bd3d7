package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowKindsTest {

    private static final String PLACES =
            "'pointSource': {'kind': 'lat-lng', 'latitudeColumn': 'Latitude', 'longitudeColumn': 'Longitude'}";

    private final Client north = TestServer.shop().admin("north");

    @Test
    void aTableGivesEachTypeInItsWireForm() {
        north.preview(
                        "Table",
                        "Sales",
                        "{'visibleColumns': ['soldat', 'SoldOn', 'Amount', 'Paid', 'Receipt', 'Gift'], 'pageSize': 1}",
                        "'locale': 'de'")
                .has(
                        "/snapshot/rows",
                        "[{'soldAt': '2026-02-10T12:00:00Z', 'soldOn': '2026-02-10', 'amount': 10.1, 'paid': true,"
                                + " 'receipt': '00000000-0000-0000-0000-000000000001', 'gift': true}]")
                .has(
                        "/snapshot/columns/2",
                        "{'name': 'amount', 'labelLocalizationKey': 'Column:Amount', 'label': 'Betrag', 'type': 'number', 'currencyCode': 'EUR', 'grouping': null, 'measure': null}")
                .has("/snapshot/columns/0/label", "'Sold At'")
                .has("/snapshot/totalRowCount", "5");
    }

    @Test
    void aTablePagesInTheOrderAskedForWithNullLast() {
        String dashboard = north.imported("Shop.Overview");
        String render = dashboard + "/widgets/" + north.get(dashboard).text("/widgets/2/id") + "/render";
        assertThat(IntStream.range(0, 4)
                        .boxed()
                        .flatMap(page -> north
                                .post(render, "{'sort': '-amount', 'page': " + page + "}")
                                .each("/snapshot/rows", "id")
                                .stream()))
                .containsExactly("3", "2", "1", "4", "5");
        north.post(render, "{'page': 2147483647}").has("/snapshot/rows", "[]").has("/snapshot/totalRowCount", "5");
        north.post(render, "{'sort': ['id; drop table sales']}")
                .has("/reasonLocalizationKey", "'Widget:Error.InvalidConfig'");
    }

    @Test
    void aPageSizePastTheLimitIsClamped() {
        assertThat(north.preview("Table", "Numbers", "{'pageSize': 1e30}", "").at("/snapshot/rows"))
                .hasSize(1_000);
    }

    @Test
    void aPivotHasACellForEachCombinationThatHasRows() {
        Reply pivot = north.preview(
                        "Pivot",
                        "Sales",
                        "{'rowFields': ['Region'], 'columnFields': ['Quantity'], 'valueField': 'Amount', 'valueAggregation': 'Avg'}",
                        "")
                .has("/snapshot/columnKeys", "[['1'], ['2'], ['9'], ['10']]")
                .has("/snapshot/currency", "'EUR'");
        assertThat(pivot.each("/snapshot/cells", "rowKeys/0", "columnKeys/0", "value"))
                .containsExactly("EU=9=10.1", "EU=10=20.2", "US=2=-5", "US=10=30.3", "(null)=1=null");
    }

    @Test
    void aMapSkipsRowsWithoutAValidPlace() {
        north.preview(
                        "Map",
                        "Sales",
                        "{" + PLACES
                                + ", 'popupColumns': ['Product'], 'defaultLayerKind': 'Satellite', 'defaultCenter': {'latitude': 50, 'longitude': 1.5}}",
                        "")
                .has(
                        "/snapshot/points",
                        "[{'id': '1', 'latitude': 48.2, 'longitude': 16.37, 'popup': {'product': 'Café au lait'}},"
                                + " {'id': '2', 'latitude': 52.5, 'longitude': 13.4, 'popup': {'product': '100% wool'}}]")
                .has("/snapshot/defaultCenter", "{'latitude': 50, 'longitude': 1.5}")
                .has("/snapshot/defaultLayerKind", "'Satellite'");
    }

    @Test
    void oneRenderHoldsOnlySoMuchAndItsSmallWidgetsStillShow() {
        String dashboard = north.blank("Heavy");
        IntStream.range(0, 8)
                .forEach(i -> north.post(
                        dashboard + "/widgets",
                        Client.widget("Pivot", "{'rowFields': ['N']}", "'queryName': 'Numbers'")));
        north.post(dashboard + "/widgets", Client.widget("Kpi", "{'metricName': 'Revenue'}", ""));
        HttpResponse<String> render = north.exchange(
                "POST",
                dashboard + "/render",
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofString());

        List<String> widgets =
                new Reply(render.statusCode(), render.headers(), render.body()).each("/widgets", "status", "detail");
        assertThat(widgets)
                .endsWith("Snapshot=null")
                .filteredOn(widget -> widget.startsWith("Error"))
                .hasSize(3)
                .allMatch(widget -> widget.contains("48 MiB"));
    }

    @Test
    void tooManyCellsOrPointsAreCut() {
        assertThat(north.preview("Pivot", "Numbers", "{'rowFields': ['N']}", "")
                        .has("/snapshot/truncated", "true")
                        .at("/snapshot/cells"))
                .hasSize(50_000);
        assertThat(north.preview(
                                "Map",
                                "Numbers",
                                "{'pointSource': {'latitudeColumn': 'Zero', 'longitudeColumn': 'Zero'}}",
                                "")
                        .has("/snapshot/truncated", "true")
                        .at("/snapshot/points"))
                .hasSize(20_000);
    }
}
