package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {

    private final TestServer server = TestServer.shop();
    private final Client north = server.admin("north");

    private List<String> buckets(Client client, String config, String request) {
        return client.preview("Chart", "Sales", "{" + config + "}", request)
                .each("/snapshot/buckets", "label", "value");
    }

    @Test
    void bucketsAreInTheOrderOfTheirValuesWithNullLast() {
        assertThat(buckets(north, "'groupBy': 'quantity'", "")).containsExactly("1=1", "2=1", "9=1", "10=2");
        assertThat(buckets(north, "'groupBy': 'Region', 'aggregation': 'Sum', 'field': 'Amount'", ""))
                .containsExactly("EU=30.3", "US=25.3", "(null)=0");
        assertThat(buckets(north, "'groupBy': 'Region', 'aggregation': 'Max', 'field': 'Amount'", ""))
                .endsWith("(null)=null");
        assertThat(buckets(north, "'groupBy': 'Product'", ""))
                .containsExactly("100% wool=1", "=1+1=1", "Café au lait=1", "Tea, \"green\"=1", "a_b=1");
    }

    @Test
    void aFieldNamedLikeAColumnOfTheTableIsStillTheField() {
        assertThat(buckets(north, "'groupBy': 'Tenant'", "")).hasSize(5).contains("A_B=1");
    }

    @Test
    void withALimitTheLargestComeFirst() {
        assertThat(buckets(north, "'groupBy': 'Quantity', 'aggregation': 'Sum', 'field': 'Amount', 'limit': 3", ""))
                .containsExactly("10=50.5", "9=10.1", "1=0");
    }

    @ParameterizedTest
    @CsvSource({
        "UTC,              Month,   2026-02-01=1 2026-03-01=2 2026-04-01=1 2026-05-01=0 2026-06-01=1",
        "Europe/Vienna,    Month,   2026-02-01=1 2026-03-01=1 2026-04-01=2 2026-05-01=0 2026-06-01=1",
        "CET,              Quarter, 2026-01-01=2 2026-04-01=3",
        "Etc/GMT-2,        Quarter, 2026-01-01=2 2026-04-01=3",
        "America/New_York, Quarter, 2026-01-01=4 2026-04-01=1",
        "UTC,              Year,    2026-01-01=5"
    })
    void timeIsBucketedInTheRequestsZoneAndGapsAreFilled(String zone, String bucket, String expected) {
        for (String field : List.of("SoldAt", "Zoneless")) {
            assertThat(buckets(
                            north,
                            "'groupBy': '" + field + "', 'timeBucket': '" + bucket + "'",
                            "'timeZone': '" + zone + "'"))
                    .containsExactly(expected.split(" ", -1));
        }
    }

    @Test
    void weeksStartOnMondayAndAPeriodIsFilledToItsEnds() {
        assertThat(buckets(
                        north,
                        "'groupBy': 'SoldAt', 'timeBucket': 'Week', 'aggregation': 'Avg', 'field': 'Amount'",
                        "'periodFrom': '2026-02-18T00:00:00Z', 'periodTo': '2026-03-09T00:00:00Z'"))
                .containsExactly("2026-02-16=null", "2026-02-23=20.2", "2026-03-02=null");
    }

    @Test
    void aPeriodOfMillenniaDoesNotPushTheDataOffTheChart() {
        assertThat(buckets(
                        north,
                        "'groupBy': 'SoldAt', 'timeBucket': 'Month'",
                        "'periodFrom': '0001-01-01T00:00:00Z', 'periodTo': '9999-12-31T00:00:00Z'"))
                .hasSize(5);
    }

    @Test
    void theHourThatAClockChangeRepeatsIsTwoBuckets() {
        String config = "'groupBy': 'SoldAt', 'timeBucket': 'Hour', 'aggregation': 'Sum', 'field': 'Amount'";
        assertThat(buckets(server.admin("clock"), config, "'timeZone': 'Europe/Vienna'"))
                .containsExactly("2026-10-25T02:00:00+02:00=1", "2026-10-25T02:00:00+01:00=2");
        assertThat(buckets(server.admin("clock"), config, "'timeZone': 'Asia/Kolkata'"))
                .containsExactly("2026-10-25T06:00:00+05:30=1", "2026-10-25T07:00:00+05:30=2");
    }

    @ParameterizedTest
    @CsvSource({
        "Sum, EU, '[20.2]', '[10.1]'",
        "Avg, EU, '[20.2]', '[10.1]'",
        "Min, EU, '[20.2]', '[10.1]'",
        "Max, US, '[-5]', '[30.3]'"
    })
    void aLimitKeepsEverySeriesOfTheLargestBuckets(String aggregation, String region, String unpaid, String paid) {
        north.preview(
                        "Chart",
                        "Sales",
                        "{'groupBy': 'Region', 'seriesBy': 'Paid', 'limit': 1, 'field': 'Amount', 'aggregation': '"
                                + aggregation + "'}",
                        "")
                .has("/snapshot/buckets/0/label", "'" + region + "'")
                .has(
                        "/snapshot/series",
                        "[{'label': 'false', 'key': false, 'values': " + unpaid
                                + ", 'isOther': false}, {'label': 'true', 'key': true, 'values': " + paid
                                + ", 'isOther': false}]");
    }

    @Test
    void seriesLineUpWithTheBuckets() {
        north.preview("Chart", "Sales", "{'groupBy': 'SoldOn', 'timeBucket': 'Month', 'seriesBy': 'Region'}", "")
                .has("/snapshot/series/1", "{'label': 'US', 'key': 'US', 'values': [0, 1, 1, 0, 0], 'isOther': false}");
    }

    @Test
    void tooManyBucketsAreCutAndTheChartSaysSo() {
        assertThat(north.preview("Chart", "Numbers", "{'groupBy': 'N'}", "")
                        .has("/snapshot/truncated", "true")
                        .at("/snapshot/buckets"))
                .hasSize(5_000);
        north.preview("Chart", "Numbers", "{'groupBy': 'N'}", "'filters': {'N.lte': 5000}")
                .has("/snapshot/truncated", "false");
        north.preview("Chart", "Numbers", "{'groupBy': 'N', 'limit': 3}", "").has("/snapshot/truncated", "false");
    }

    @Test
    void aPreviewNamesTheMembersThatRenderingIgnores() {
        north.preview(
                        "Chart",
                        "Sales",
                        "{'groupBy': 'Region', 'field': 'Amount', 'agregation': 'Max', 'note': 'mine'}",
                        "")
                .has("/snapshot/aggregation", "'Sum'")
                .has(
                        "/unknownMembers",
                        "[{'member': 'agregation', 'suggestion': 'aggregation'}, {'member': 'note', 'suggestion': null}]");
    }
}
