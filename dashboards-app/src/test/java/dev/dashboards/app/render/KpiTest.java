package dev.dashboards.app.render;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KpiTest {

    private static final String MARCH = "'periodFrom': '2026-03-01T00:00:00Z', 'periodTo': '2026-04-01T00:00:00Z'";

    private static final String FEBRUARY = "'from': '2026-02-01T00:00:00Z', 'to': '2026-03-01T00:00:00Z'";

    private final TestServer server = TestServer.shop();
    private final Client north = server.admin("north");

    private static String aggregate(String aggregation, String field) {
        return "{'kind': 'query-aggregate', 'aggregation': '" + aggregation + "', 'field': '" + field
                + "', 'compare': true}";
    }

    @Test
    void aMetricIsAnExactDecimalInItsCurrency() {
        north.preview("Kpi", "", "{'metricName': 'Revenue'}", "")
                .has("/refreshHint", "'Dynamic'")
                .has(
                        "/snapshot",
                        "{'value': 55.6, 'valueKind': 'Currency', 'currency': 'EUR', 'isHigherBetter': true, 'noData': false, 'previous': null,"
                                + " 'comparisons': [], 'measures': [{'name': 'Revenue', 'label': 'Revenue', 'value': 55.6, 'valueKind': 'Currency', 'currency': 'EUR',"
                                + " 'format': {'decimals': null, 'compact': null, 'prefix': null, 'suffix': null}, 'approximate': false}],"
                                + " 'sparkline': null, 'sparklineBucket': null, 'goal': null, 'display': 'Number'}");
        north.preview("Kpi", "", "{'metricName': 'Unpaid'}", "")
                .has("/snapshot/value", "2")
                .has("/refreshHint", "'Realtime'");
    }

    @ParameterizedTest
    @CsvSource({"Sum, 0.3", "Avg, 0.15", "Min, 0.1", "Max, 0.2"})
    void floatsAddUpExactlyAndNanAndInfinityAreLeftOut(String aggregation, String value) {
        north.preview("Kpi", "Sales", aggregate(aggregation, "weight"), "").has("/snapshot/value", value);
    }

    @ParameterizedTest
    @CsvSource({"Count, 0, false", "Sum, 0, false", "Avg, null, true", "Min, null, true", "Max, null, true"})
    void overNoRows(String aggregation, String value, String noData) {
        server.newTenant()
                .preview("Kpi", "Sales", aggregate(aggregation, "Amount"), "")
                .has("/snapshot/value", value)
                .has("/snapshot/noData", noData);
    }

    @Test
    void theLatestTimeIsADateInEpochMilliseconds() {
        north.preview("Kpi", "Sales", aggregate("Max", "SoldOn"), "'timeZone': 'Europe/Vienna'")
                .has("/snapshot/valueKind", "'Date'")
                .has(
                        "/snapshot/value",
                        Long.toString(Instant.parse("2026-06-14T22:00:00Z").toEpochMilli()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sales", "SalesByDate", "SalesZoneless"})
    void aPeriodHoldsItsStartButNotItsEndAndIsComparedWithTheMonthBefore(String query) {
        north.preview("Kpi", query, aggregate("Sum", "Amount"), MARCH)
                .has("/snapshot/value", "50.5")
                .has(
                        "/snapshot/previous",
                        "{'value': 10.1, 'deltaRatio': 4, 'trend': 'up', 'isFavorable': true, " + FEBRUARY
                                + ", 'kind': 'PreviousPeriod'}");
    }

    @Test
    void aDateStandsForItsMidnightInTheRequestsZone() {
        north.preview("Kpi", "SalesByDate", aggregate("Sum", "Amount"), MARCH + ", 'timeZone': 'Europe/Vienna'")
                .has("/snapshot/value", "25.3");
    }

    @Test
    void aRiseFromNothingHasNoRatioAndIsBadWhereLowerIsBetter() {
        north.preview("Kpi", "", "{'metricName': 'Unpaid', 'compare': true}", MARCH)
                .has(
                        "/snapshot/previous",
                        "{'value': 0, 'deltaRatio': null, 'trend': 'up', 'isFavorable': false, " + FEBRUARY
                                + ", 'kind': 'PreviousPeriod'}");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-25, 2026-04-01", "2026-03-30, 2026-04-06", "2026-10-21, 2026-10-28", "2026-10-26, 2026-11-02"})
    void aWeekOfDatesIsComparedWithAWeekWhenTheClocksChange(String from, String to) {
        north.preview(
                        "Kpi",
                        "Days",
                        aggregate("Count", ""),
                        "'periodFrom': '" + from + "', 'periodTo': '" + to + "', 'timeZone': 'Europe/Vienna'")
                .has("/snapshot/previous/value", "7")
                .has("/snapshot/previous/deltaRatio", "0")
                .has("/snapshot/previous/trend", "'flat'")
                .has("/snapshot/previous/isFavorable", "null");
    }

    @Test
    void aPeriodIsEchoedWithItsTokenAndATokenAloneNarrowsNothing() {
        String render = north.imported("Shop.Overview") + "/render";
        north.post(render, "{" + MARCH + ", 'periodToken': 'mtd'}")
                .has("/period", "{'from': '2026-03-01T00:00:00Z', 'to': '2026-04-01T00:00:00Z', 'token': 'mtd'}");
        north.post(render, "{'periodToken': 'today'}").has("/period", "null").has("/widgets/0/snapshot/value", "55.6");
    }
}
