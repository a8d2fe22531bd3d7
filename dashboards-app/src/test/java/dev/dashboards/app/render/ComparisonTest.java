package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static String period(String from, String to, String token) {
        return "'timeZone': 'Europe/Berlin', 'periodFrom': '" + from + "', 'periodTo': '" + to + "', 'periodToken': '"
                + token + "'";
    }

    private static void assertCompared(Reply kpi, String from, String to, int sum) {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        kpi.has(
                        "/snapshot/previous/from",
                        "'" + LocalDate.parse(from).atStartOfDay(berlin).toInstant() + "'")
                .has(
                        "/snapshot/previous/to",
                        "'" + LocalDate.parse(to).atStartOfDay(berlin).toInstant() + "'")
                .has("/snapshot/previous/value", Integer.toString(sum));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-10-26, 2026-11-02, last_7d, 2026-10-19, 2026-10-26, 35",
        "2026-10-19, 2026-10-26, last_7d, 2026-10-12, 2026-10-19, 35",
        "2026-03-30, 2026-03-31, today,   2026-03-29, 2026-03-30, 5",
        "2026-03-30, 2026-04-02, wtd,     2026-03-23, 2026-03-26, 15",
        "2026-03-01, 2026-03-11, mtd,     2026-02-01, 2026-02-11, 545",
        "2026-03-01, 2026-03-31, MTD,     2026-02-01, 2026-03-01, 635",
        "2026-04-01, 2026-05-01, mtd,     2026-03-01, 2026-03-31, 645",
        "2026-04-01, 2026-05-16, qtd,     2026-01-01, 2026-02-16, 1220",
        "2025-01-01, 2025-03-02, ytd,     2024-01-01, 2024-03-02, 1790",
        "2026-04-01, 2026-07-01, mtd,     2026-01-01, 2026-04-01, 1935"
    })
    void theEarlierWindowIsWholeDays(
            String from, String to, String token, String earlierFrom, String earlierTo, int sum) {
        for (String query : List.of("ByDay", "ByTime")) {
            assertCompared(Untidy.sum(query, "Amount", period(from, to, token)), earlierFrom, earlierTo, sum);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ByDay  | 'Day': '2026-03-02'                               | custom | 2026-03-01 | 2026-03-02 | 500",
                "ByDay  | 'Day': '2026-03-02'                               | ytd    | 2025-03-02 | 2025-03-03 | 5",
                "ByDay  | 'Day.between': '2026-03-01,2026-03-31'            | custom | 2026-02-01 | 2026-03-01 | 635",
                "ByTime | 'At.gte': '2026-03-09', 'At.lt': '2026-03-16'     | custom | 2026-03-02 | 2026-03-09 | 35",
                "ByDay  | 'Day.gt': '2026-03-29', 'Day.ne': '2026-03-28'    | custom | 2026-03-28 | 2026-03-30 | 5"
            })
    void aFilterOnTheTimeFieldMovesWithThePeriod(
            String query, String filters, String token, String from, String to, int sum) {
        assertCompared(
                Untidy.sum(
                        query, "Amount", period("2026-01-01", "2026-04-01", token) + ", 'filters': {" + filters + "}"),
                from,
                to,
                sum);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'Day.in': '2026-03-02,2026-03-09'", "'Day': '2025-05-05'", "'Day.isNull': true"})
    void whatIsNoStretchOfTimeIsComparedWithNothing(String filter) {
        Untidy.sum("ByDay", "Amount", period("2026-03-01", "2026-04-01", "") + ", 'filters': {" + filter + "}")
                .has("/snapshot/previous", "null");
    }

    @ParameterizedTest
    @CsvSource({"2026-02-01, 635", "2026-02-02, ''"})
    void aLockIsNeverMovedAndAWindowThatItCutsIsNotShown(String lock, String before) {
        Reply kpi = Untidy.ACME
                .claim("lockedFilters", Map.of("Day.gte", lock))
                .preview(
                        "Kpi",
                        "ByDay",
                        "{'kind': 'query-aggregate', 'field': 'Amount', 'compare': true}",
                        period("2026-03-01", "2026-04-01", ""));

        assertThat(kpi.has("/snapshot/value", "650")
                        .at("/snapshot/previous/value")
                        .asText())
                .isEqualTo(before);
    }

    @Test
    void aCachedComparisonIsNotReusedUnderAnotherToken() {
        Client caching = Untidy.SERVER.admin("acme");
        String render = caching.imported("Bookings") + "/render";

        caching.post(render, "{" + period("2026-03-01", "2026-03-11", "") + "}")
                .has("/widgets/0/snapshot/previous/value", "50");
        caching.post(render, "{" + period("2026-03-01", "2026-03-11", "mtd") + "}")
                .has("/widgets/0/snapshot/previous/value", "545");
    }

    @Test
    void aRequestReplacesTheComparisonOfKpisAndOfChartsByTime() {
        String request = period("2026-03-02", "2026-03-03", "custom");
        String lastYear = request + ", 'compare': 'PreviousYear'";

        assertCompared(Untidy.sum("ByDay", "Amount", request), "2026-03-01", "2026-03-02", 500);
        assertCompared(Untidy.sum("ByDay", "Amount", lastYear), "2025-03-02", "2025-03-03", 5);
        Untidy.chart("ByDay", "'groupBy': 'Day', 'field': 'Amount'", lastYear)
                .has("/snapshot/measures/0/previous", "[5]");
        Untidy.chart("ByDay", "'groupBy': 'Amount'", lastYear).has("/snapshot/comparison", "null");
        assertThat(Untidy.ACME
                        .post(Untidy.ACME.blank("Blank") + "/render", "{'compare': 'Never'}")
                        .faults())
                .containsExactly("compare");
    }
}
