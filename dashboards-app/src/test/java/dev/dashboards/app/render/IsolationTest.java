package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsolationTest {

    private static final String COUNT = "{'kind': 'query-aggregate', 'aggregation': 'Count'}";

    private final TestServer server = TestServer.shop();
    private final Client north = server.admin("north");

    private static String count(Client client, String query, String request) {
        Reply reply = client.preview("Kpi", query, COUNT, request);
        return reply.text(reply.at("/snapshot").isNull() ? "/reasonLocalizationKey" : "/snapshot/value");
    }

    @ParameterizedTest
    @CsvSource({
        "Sales, north, 5",
        "Sales, south, 1",
        "Sales, NORTH, 0",
        "ByNumber, 1, 1",
        "ByNumber, 01, 0",
        "ByNumber, north, 0",
        "ByNumber, 9999999999999999999, 0",
        "ByUuid, a0000000-0000-0000-0000-000000000002, 1",
        "ByUuid, north, 0"
    })
    void aTenantCountsOnlyItsOwnRowsWhateverTheColumnsType(String query, String tenant, String rows) {
        assertThat(count(server.admin(tenant), query, "")).isEqualTo(rows);
    }

    @Test
    void aRowFilterNeedsItsAttributeAndCallersDoNotShareResults() {
        assertThat(count(north.claim("attributes", Map.of("region", "EU")), "RegionalSales", ""))
                .isEqualTo("2");
        assertThat(count(north.claim("attributes", Map.of("region", "Asia")), "RegionalSales", ""))
                .isEqualTo("0");
        assertThat(count(north, "RegionalSales", "")).isEqualTo("Widget:Unavailable");
    }

    @Test
    void theQuerysAndTheMetricsPermissionsHoldWhateverTheWidgetSays() {
        Client trusted = north.permitted(Permissions.MANAGE, "Sales.Read", "Margin.Read");
        assertThat(count(trusted, "GuardedSales", "")).isEqualTo("5");
        assertThat(count(north, "GuardedSales", "")).isEqualTo("Widget:Unavailable");
        trusted.preview("Kpi", "", "{'metricName': 'Margin'}", "").has("/snapshot/value", "27.8");
        north.preview("Kpi", "", "{'metricName': 'Margin'}", "")
                .has("/status", "'Unavailable'")
                .has("/snapshot", "null");
    }

    @Test
    void aLockedFilterCanBeNarrowedButNeverWidenedOrDropped() {
        Client locked = north.claim("lockedFilters", Map.of("Region", "EU"));
        assertThat(count(locked, "Sales", "")).isEqualTo("2");
        assertThat(count(locked, "Sales", "'filters': {'Region': 'US'}")).isEqualTo("0");
        assertThat(count(locked, "Sales", "'filters': {'region.in': 'EU,US'}")).isEqualTo("2");
        assertThat(count(locked, "Numbers", "")).isEqualTo("Widget:Unavailable.LockedFilterNotApplicable");
        assertThat(count(north.claim("lockedFilters", Map.of("Amount", "much")), "Sales", ""))
                .isEqualTo("Widget:Unavailable.LockedFilterNotApplicable");
    }

    @Test
    void aLockedDateDoesNotMoveWithTheViewersZone() {
        assertThat(count(
                        north.claim("lockedFilters", Map.of("SoldAt.gte", "2026-04-01")),
                        "Sales",
                        "'timeZone': 'Pacific/Kiritimati'"))
                .isEqualTo("2");
    }

    @Test
    void aQueryCannotWrite() {
        north.preview("Table", "Writing", "{}", "").has("/reasonLocalizationKey", "'Widget:Error'");
        assertThat(server.database().select("select is_called::text from written"))
                .containsExactly("false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', nullValues = "-", textBlock = """
            Funnel | Sales   | {}                                                       | Error.UnknownWidgetType                | widgetType
            Kpi    | ``      | {'metricName': 'Lost'}                                   | Unavailable.MetricNotFound             | -
            Table  | Lost    | {}                                                       | Unavailable.QueryNotFound              | -
            Kpi    | ``      | {'kind': 'iot-telemetry'}                                | Unavailable.TelemetryNotImplemented    | -
            Map    | Sales   | {'pointSource': {'kind': 'geography', 'geographyColumn': 'Product'}} | Unavailable.MapGeographyNotImplemented | -
            Table  | Broken  | {}                                                       | Error                                  | -
            Kpi    | ``      | {}                                                       | Error.InvalidConfig                    | metricName
            Chart  | Sales   | {}                                                       | Error.InvalidConfig                    | groupBy
            Chart  | Sales   | {'groupBy': 'Region', 'chartType': 'Radar'}              | Error.InvalidConfig                    | chartType
            Chart  | Sales   | {'groupBy': 'Region', 'timeBucket': 'Day'}               | Error.InvalidConfig                    | timeBucket
            Chart  | Sales   | {'groupBy': 'Region', 'limit': 1e-999999999}             | Error.InvalidConfig                    | limit
            Chart  | Sales   | {'groupBy': 'Region', 'aggregation': 'Sum', 'field': 'Product'} | Error.InvalidConfig             | field
            Table  | Sales   | {'visibleColumns': ['sold_at']}                          | Error.InvalidConfig                    | visibleColumns
            Map    | Sales   | {'pointSource': {'latitudeColumn': 'Region'}}            | Error.InvalidConfig                    | pointSource.longitudeColumn
            Image  | ``      | {'source': ' JavaScript:alert(1)'}                       | Error.InvalidConfig                    | source
            """)
    void aWidgetThatCannotRenderSaysWhyAndSpoilsOnlyItself(
            String kind, String query, String config, String reason, String member) {
        String dashboard = north.imported("Shop.Overview");
        north.post(dashboard + "/widgets", Client.widget(kind, config, "'queryName': '" + query + "'"))
                .expect(201);
        Reply render = north.post(dashboard + "/render")
                .has("/widgets/0/snapshot/value", "55.6")
                .has("/widgets/3/status", "'" + reason.replaceFirst("\\..*", "") + "'")
                .has("/widgets/3/reasonLocalizationKey", "'Widget:" + reason + "'");
        assertThat(render.text("/widgets/3/detail")).startsWith(member == null ? "null" : member + ": ");
        assertThat(render.body()).doesNotContain("secret_missing_table");
    }
}
