package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlsTest {
    private static final String REGIONS = "{'control': 'MultiSelect', 'field': 'region'}";
    private static final String PRODUCTS = "{'control': 'Select', 'field': 'Product'}";

    private final TestServer server = TestServer.shop();
    private final Client north = server.admin("north");

    private static Reply control(Client client, String query, String config, String request) {
        return client.preview("Control", query, config, request);
    }

    @Test
    void aListHoldsWhatTheOtherFiltersLeaveWithNullLast() {
        control(north, "Sales", REGIONS, "").has("/snapshot", """
                {'control': 'MultiSelect', 'field': 'Region', 'label': 'Region', 'fieldType': 'text',
                 'defaultValues': [], 'values': ['EU', 'US', null], 'truncated': false}""");
        for (String own : List.of("'Region.in': ['US']", "'REGION': 'US'", "'Region.isNull': true")) {
            control(north, "Sales", REGIONS, "'filters': {" + own + "}").has("/snapshot/values", "['EU', 'US', null]");
        }
        control(north, "Sales", REGIONS, "'filters': {'Region.in': ['EU'], 'Quantity.lte': 2}")
                .has("/snapshot/values", "['US', null]");
        control(north, "Sales", REGIONS, "'filters': {'Region.contains': 'e'}").has("/snapshot/values", "['EU']");
        control(north, "Sales", REGIONS, "'periodFrom': '2026-02-01', 'periodTo': '2026-03-01'")
                .has("/snapshot/values", "['EU']");
    }

    @Test
    void theTenantLocksAndRowFiltersHoldOnItsOwnFieldToo() {
        control(server.admin("south"), "Sales", PRODUCTS, "").has("/snapshot/values", "['Secret of the south']");
        control(north, "Sales", PRODUCTS, "'search': 'south'").has("/snapshot/values", "[]");
        control(north.claim("lockedFilters", Map.of("Region", "US")), "Sales", REGIONS, "")
                .has("/snapshot/values", "['US']");
        control(north.claim("attributes", Map.of("region", "EU")), "RegionalSales", REGIONS, "")
                .has("/snapshot/values", "['EU']");
        control(north, "RegionalSales", REGIONS, "").has("/status", "'Unavailable'");
        control(north, "GuardedSales", REGIONS, "").has("/status", "'Unavailable'");
        control(
                        north.claim("lockedFilters", Map.of("Nowhere", "US")),
                        "Sales",
                        "{'control': 'Search', 'field': 'Product'}",
                        "")
                .has("/status", "'Unavailable'");
    }

    @Test
    void aLongListIsCutAndASearchFindsTheRest() {
        String numbers = "{'control': 'Select', 'field': 'N'}";
        Reply cut = control(north, "Numbers", numbers, "")
                .has("/snapshot/truncated", "true")
                .has("/snapshot/values/199", "200");
        assertThat(cut.at("/snapshot/values")).hasSize(200);
        control(north, "Numbers", numbers, "'filters': {'N.lte': 200}").has("/snapshot/truncated", "false");
        control(north, "Numbers", numbers, "'filters': {'N.lte': 201}").has("/snapshot/truncated", "true");
        control(north, "Numbers", numbers, "'search': '5000'")
                .has("/snapshot/values", "[5000, 50000, 50001]")
                .has("/snapshot/truncated", "false");
        control(north, "Sales", PRODUCTS, "'search': '% W'").has("/snapshot/values", "['100% wool']");
        assertThat(north.post(north.blank("Empty") + "/render", "{'search': '" + "a".repeat(1001) + "'}")
                        .faults())
                .containsExactly("search");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'control': 'Select', 'field': 'Product', 'default': 'a, b'          | ['a, b']
            'control': 'MultiSelect', 'field': 'Product', 'default': 'a, b'     | ['a', 'b']
            'control': 'MultiSelect', 'field': 'Product', 'default': ['a, b']   | ['a, b']
            'control': 'Range', 'field': 'Amount', 'default': [1, 2.5]          | ['1', '2.5']
            'control': 'Range', 'field': 'SoldOn', 'default': ',2026-03-01'     | ['', '2026-03-01']
            'control': 'Range', 'field': 'Amount', 'default': {'gte': 1}        | ['1', '']
            'control': 'Toggle', 'field': 'Paid', 'default': true               | ['true']
            'control': 'Toggle', 'field': 'Paid', 'default': false              | []
            'control': 'Grain', 'default': 'week'                               | ['Week']
            """)
    void aDefaultIsDescribed(String config, String values) {
        control(north, "Sales", "{" + config + "}", "").has("/snapshot/defaultValues", values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'control': 'Slider', 'field': 'Amount'                   | control: must be one of
            'control': 'Select'                                      | field: is required
            'control': 'Select', 'field': 'Nowhere'                  | is not a column of Sales
            'control': 'Select', 'field': 'Cost'                     | is not filterable
            'control': 'Search', 'field': 'Amount'                   | a Search needs one of type text
            'control': 'Range', 'field': 'Product'                   | a Range needs one of type
            'control': 'Toggle', 'field': 'Region'                   | a Toggle needs one of type boolean
            'control': 'Select', 'field': 'Amount', 'default': 'ten' | default: must be a value of the number column
            'control': 'Range', 'field': 'Amount', 'default': 1      | default: must be the two ends
            'control': 'Grain', 'default': 'Decade'                  | default: must be one of
            """)
    void aBadConfigNamesItsCause(String config, String detail) {
        Reply reply = control(north, "Sales", "{" + config + "}", "")
                .has("/reasonLocalizationKey", "'Widget:Error.InvalidConfig'");
        assertThat(reply.text("/detail")).contains(detail);
    }

    @Test
    void theServerAppliesNoDefault() {
        String dashboard = north.blank("Defaults");
        north.post(dashboard + "/widgets", Client.widget("Kpi", "{}", "'metricName': 'Revenue'"))
                .expect(201);
        north.post(
                        dashboard + "/widgets",
                        Client.widget("Control", "{'field': 'Region', 'default': 'US'}", "'queryName': 'Sales'"))
                .expect(201);

        north.post(dashboard + "/render", "{}")
                .has("/widgets/0/snapshot/value", "55.6")
                .has("/widgets/1/snapshot/defaultValues", "['US']");
    }
}
