package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiltersTest {

    private final Client north = TestServer.shop().admin("north");

    private Reply table(String filters) {
        return north.preview("Table", "Sales", "{'visibleColumns': ['Id']}", "'filters': {" + filters + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'Region': 'EU'                                    | 12
            'REGION.EQ': 'eu'                                 | ``
            'Region.ne': 'EU'                                 | 345
            'Region.in': 'EU, US'                             | 1234
            'Region.in': []                                   | ``
            'Region.in': '[\\'US\\']'                         | 34
            'Product.in': ['Tea, \\'green\\'', 'a_b']         | 45
            'Region.isNull': true                             | 5
            'Region.isNull': 'false'                          | 1234
            'Weight.isNotNull': ''                            | 12
            'Weight.gt': 0.1                                  | 2
            'Weight': 0.1                                     | 1
            'Amount.gte': '20.2', 'Amount.lt': 30.3           | 2
            'Amount.lte': -5                                  | 4
            'Amount.in': [10.1, -5]                           | 14
            'Quantity.between': '2,9'                         | 14
            'Quantity.in': '9,1e1'                            | 123
            'Quantity.lt': 99999999999999999999999            | 12345
            'Paid': true                                      | 13
            'Paid.in': 'false'                                | 24
            'Receipt.in': '00000000-0000-0000-0000-000000000001' | 1
            'SoldOn.between': '2026-03-01,2026-03-31'         | 23
            'SoldOn.in': '2026-03-01'                         | 2
            'SoldOn.gte': '2026-03-01T00:00:01Z'              | 345
            'SoldAt.lt': '2026-04-01T00:00:00+01:00'          | 123
            'Zoneless.in': '2026-03-01'                       | 2
            'Product.contains': 'CAFÉ AU LAIT'                | 1
            'Product.contains': '%'                           | 2
            'Product.contains': '_'                           | 4
            'Product.contains': '.*'                          | ``
            'Product.contains': '\\\\'                        | ``
            'Product.startsWith': '=1+'                       | 3
            'Product.endsWith': 'L'                           | 2
            'Product': 'x\\u0027 or 1=1 --'                   | ``
            """)
    void eachOperatorKeepsTheRightRows(String filters, String ids) {
        assertThat(String.join("", table(filters).has("/ignoredFilters", "[]").each("/snapshot/rows", "id")))
                .isEqualTo(ids);
    }

    @Test
    void aFilterThatDoesNotFitIsDroppedAndListed() {
        table("'Nowhere': 1, 'Cost.gt': 1, 'Region.gt': 'a', 'Amount.contains': '1', 'Region.like': 'E', 'Paid': true")
                .has("/ignoredFilters", "['Nowhere', 'Cost.gt', 'Region.gt', 'Amount.contains', 'Region.like']")
                .has("/snapshot/totalRowCount", "2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'Amount': 'much'", "'Amount.gt': 'NaN'", "'Amount.gt': 1e999999999", "'Amount.in': '1,x'",
                        "'Amount.between': '1'",
                "'Amount': ''", "'Paid': 'yes'", "'Receipt': '1-2-3-4-5'", "'SoldOn': '2026-02-30'",
                        "'Region': ['EU', 'US']",
                "'Region': 'a\\u0000'", "'Region.isNull': 'perhaps'"
            })
    void aValueThatDoesNotParseIsAnErrorThatNamesTheFilter(String filter) {
        Reply reply =
                table(filter).has("/status", "'Error'").has("/reasonLocalizationKey", "'Widget:Error.InvalidFilter'");
        assertThat(reply.text("/detail")).startsWith(filter.substring(1, filter.indexOf('\'', 1)) + ": ");
    }

    @Test
    void aDashboardOffersTheFieldsThatCanBeFiltered() {
        assertThat(north.get(north.imported("Shop.Overview") + "/fields").each("", "name"))
                .contains("Region", "Amount")
                .doesNotContain("Cost");
    }
}
