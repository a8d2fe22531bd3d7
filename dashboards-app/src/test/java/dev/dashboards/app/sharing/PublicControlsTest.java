package dev.dashboards.app.sharing;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicControlsTest {
    private static final String ALL = "55.6";
    private static final String ON_SALES = "'queryName': 'Sales'";

    private final Client north = TestServer.shop().admin("north");
    private final String dashboard = north.blank("Steered");

    PublicControlsTest() {
        add("Kpi", "{}", "'metricName': 'Revenue'");
        add("Chart", "{'groupBy': 'SoldAt:Month', 'aggregation': 'Count'}", ON_SALES);
    }

    private void add(String kind, String config, String members) {
        north.post(dashboard + "/widgets", Client.widget(kind, config, members)).expect(201);
    }

    private Link link(String members) {
        return Link.to(north, dashboard, members);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Select      | Region   | 'region': 'US'                        | 25.3
            Select      | Region   | 'Region.eq': 'US', 'Amount.gt': 15    | 25.3
            Select      | Paid     | 'Paid.isNull': true                   | 0
            Select      | Paid     | 'Paid.isNull': false, 'Paid.ne': true | 55.6
            Select      | Region   | 'Region.in': 'US', 'Product': {}      | 55.6
            MultiSelect | Region   | 'Region.in': ['EU']                   | 30.3
            MultiSelect | Region   | 'Region': 'EU', 'Region.notIn': 'EU'  | 55.6
            Search      | Product  | 'Product.contains': 'WOOL'            | 20.2
            Search      | Product  | 'Product.startsWith': '1'             | 55.6
            Range       | Quantity | 'Quantity.gte': 3, 'Quantity.lte': 9  | 10.1
            Range       | Quantity | 'Quantity.between': '3,9'             | 55.6
            Toggle      | Paid     | 'Paid': true                          | 40.4
            """)
    void aLinkTakesOnlyTheFieldAndOperatorsThatAControlOffers(
            String control, String field, String filters, String revenue) {
        add("Control", "{'control': '" + control + "', 'field': '" + field + "'}", ON_SALES);

        link("").render("{'filters': {" + filters + "}}").has("/widgets/0/snapshot/value", revenue);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'field': 'Region'}                     | 'queryName': 'Sales', 'requiredPermission': 'Sales.Read'
            {'field': 'Region'}                     | 'queryName': 'GuardedSales'
            {'field': 'Region'}                     | 'queryName': 'RegionalSales'
            {'field': 'Region'}                     | 'queryName': 'Days'
            {'field': 'Region', 'control': 'Wheel'} | 'queryName': 'Sales'
            {'control': 'Grain'}                    | 'requiredPermission': 'Sales.Read'
            """)
    void aControlThatIsHiddenOrInvalidOffersNothing(String config, String members) {
        north.permitted("Dashboards.Instances.Manage", "Sales.Read")
                .claim("attributes", Map.of("region", "EU"))
                .post(dashboard + "/widgets", Client.widget("Control", config, members))
                .expect(201);

        link("").render("{'filters': {'Region': 'US'}, 'timeBucket': 'Year', 'search': 1}")
                .has("/widgets/0/snapshot/value", ALL)
                .has("/widgets/1/snapshot/timeBucket", "'Month'");
    }

    @Test
    void aLockNarrowsTheValuesAndNoChoiceGetsRoundIt() {
        add("Control", "{'field': 'Region'}", ON_SALES);
        add("Control", "{'field': 'Product'}", ON_SALES);
        Link link = link("'lockedFilters': {'Region': 'US'}");

        link.render("{}")
                .has("/widgets/2/snapshot/values", "['US']")
                .has("/widgets/3/snapshot/values", "['=1+1', 'a_b']");
        link.render("{'search': '_'}").has("/widgets/3/snapshot/values", "['a_b']");
        link.render("{'search': 'wool'}").has("/widgets/3/snapshot/values", "[]");
        link.render("{'filters': {'Region': 'EU'}}")
                .has("/widgets/1/snapshot/buckets", "[]")
                .has("/widgets/3/snapshot/values", "[]");
    }

    @Test
    void aTimeBucketNeedsAGrain() {
        Link link = link("");
        link.render("{'timeBucket': 'Decade'}").has("/widgets/1/snapshot/timeBucket", "'Month'");

        add("Control", "{'control': 'Grain'}", "");

        link.render("{'timeBucket': 'Year'}").has("/widgets/1/snapshot/timeBucket", "'Year'");
    }
}
