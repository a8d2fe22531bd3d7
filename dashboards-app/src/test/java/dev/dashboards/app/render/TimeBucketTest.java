package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeBucketTest {
    private static final String BY_MONTH = "{'groupBy': 'SoldAt:Month', 'aggregation': 'Count'}";
    private static final String QUARTERS = "'timeBucket': 'Quarter'";

    private final Client north = TestServer.shop().admin("north");

    @ParameterizedTest
    @ValueSource(strings = {BY_MONTH, "{'groupBy': 'SoldAt', 'timeBucket': 'Month', 'aggregation': 'Count'}"})
    void itReplacesAChartsBucket(String config) {
        assertThat(north.preview("Chart", "Sales", config, "").each("/snapshot/buckets", "value"))
                .containsExactly("1", "2", "1", "0", "1");
        assertThat(north.preview("Chart", "Sales", config, QUARTERS)
                        .has("/snapshot/timeBucket", "'Quarter'")
                        .each("/snapshot/buckets", "label", "value"))
                .containsExactly("2026-01-01=3", "2026-04-01=2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kpi   | {'measures': [{'metric': 'Revenue'}], 'sparkline': 'Month'}
            Chart | {'groupBy': 'SoldAt:DayOfWeek', 'aggregation': 'Count'}
            Chart | {'groupBy': 'SoldOn', 'aggregation': 'Count'}
            """)
    void sparklinesPartsOfDatesAndPlainDatesStay(String kind, String config) {
        assertThat(north.preview(kind, "Sales", config, QUARTERS)
                        .has("/status", "'Snapshot'")
                        .at("/snapshot"))
                .isEqualTo(north.preview(kind, "Sales", config, "").at("/snapshot"));
    }

    @Test
    void twoKeysOnOneFieldBothFollowAndKeepTheirNames() {
        String count = "'measures': [{'name': 'Sales', 'aggregation': 'Count'}]";
        assertThat(north.preview(
                                "Table",
                                "Sales",
                                "{'groupBy': ['SoldAt:Year', 'SoldAt:Month'], 'sort': '-SoldAt:Month', " + count + "}",
                                QUARTERS)
                        .each("/snapshot/rows", "soldAt", "soldAtMonth", "sales"))
                .containsExactly("2026-04-01=2026-04-01=2", "2026-01-01=2026-01-01=3");
        assertThat(north.preview(
                                "Pivot",
                                "Sales",
                                "{'rowFields': ['SoldAt:Year'], 'columnFields': ['SoldAt:Month'], 'totals': true, "
                                        + count + "}",
                                QUARTERS)
                        .each("/snapshot/cells", "value"))
                .containsExactly("3", "2");
    }

    @Test
    void exportsAndStreamsTakeItAndStreamsOfTwoBucketsAreApart() {
        String dashboard = north.blank("Grains");
        String chart = north.post(dashboard + "/widgets", Client.widget("Chart", BY_MONTH, "'queryName': 'Sales'"))
                .text("/id");

        assertThat(north.post(dashboard + "/widgets/" + chart + "/export", "{'timeBucket': 'year'}")
                        .body()
                        .lines())
                .hasSize(2)
                .last()
                .isEqualTo("2026-01-01,5");
        try (var months = new Events(north, dashboard + "/stream");
                var years = new Events(north, dashboard + "/stream?timeBucket=Year")) {
            months.next("ready");
            months.next("widget").has("/snapshot/timeBucket", "'Month'");
            years.next("ready");
            years.next("widget").has("/snapshot/timeBucket", "'Year'");
        }
    }

    @Test
    void anUnknownBucketIsRefused() {
        assertThat(north.post(north.blank("Empty") + "/render", "{'timeBucket': 'Decade'}")
                        .faults())
                .containsExactly("timeBucket");
    }
}
