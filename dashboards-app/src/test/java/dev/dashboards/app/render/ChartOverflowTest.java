package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.http.support.Reply;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartOverflowTest {
    @ParameterizedTest
    @CsvSource({
        "Sum,   2, north=60 south=40, 120, 20",
        "Count, 1, east=3,            8,   5",
        "Avg,   2, south=40 north=30, 17.1428571428571429, 5",
        "Min,   1, south=40,          2,   2",
        "Max,   2, north=50 south=40, 50,  9",
        "Sum,   5, north=60 south=40 east=12 west=6 null=2, 120, null"
    })
    void theRowsOfTheBucketsLeftOutHaveAFigureOfTheirOwn(
            String aggregation, int limit, String buckets, String total, String other) {
        Reply pie = Untidy.chart(
                "Stores",
                "'chartType': 'Pie', 'groupBy': 'Store', 'field': 'Amount', 'aggregation': '" + aggregation
                        + "', 'limit': " + limit,
                "");

        assertThat(pie.each("/snapshot/buckets", "key", "value")).containsExactly(buckets.split(" ", -1));
        pie.has("/snapshot/total", total).has("/snapshot/other", other).has("/snapshot/truncated", "false");
    }

    @Test
    void soDoThoseThatAChartHasNoRoomFor() {
        Untidy.chart("Many", "'groupBy': 'N', 'field': 'N'", "")
                .has("/snapshot/truncated", "true")
                .has("/snapshot/total", Integer.toString(5_003 * 5_004 / 2))
                .has("/snapshot/other", "15006");
    }

    @ParameterizedTest
    @CsvSource({"Sum, 0", "Avg, null"})
    void overNoRowsNothingIsLeftOut(String aggregation, String total) {
        Untidy.chart(
                        "Stores",
                        "'groupBy': 'Store', 'field': 'Amount', 'limit': 1, 'aggregation': '" + aggregation + "'",
                        "'filters': {'Store': 'none'}")
                .has("/snapshot/total", total)
                .has("/snapshot/other", "null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'periodFrom': '1900-01-01', 'periodTo': '9999-12-31T12:00:00Z'"})
    void strayDatesCostNeitherTheRealOnesNorTheGapsBetweenThem(String period) {
        assertThat(Untidy.chart("Calls", "'groupBy': 'Day', 'timeBucket': 'Day'", period)
                        .has("/snapshot/truncated", "false")
                        .each("/snapshot/buckets", "key", "value"))
                .containsExactly(
                        "1970-01-01=1", "2026-06-01=1", "2026-06-02=0", "2026-06-03=0", "2026-06-04=2", "9999-12-31=1");
    }

    /** Each of the 200 series has its own number in each of the 300 buckets, and 50,000 cells fit. */
    @ParameterizedTest
    @CsvSource({"'', 300, 166", "', \"limit\": 280', 280, 178"})
    void ofTooManySeriesTheLargestAreKeptWhole(String limit, int buckets, int series) {
        JsonNode kept = Untidy.chart("Grid", "'groupBy': 'X', 'seriesBy': 'Y', 'field': 'Weight'" + limit, "")
                .has("/snapshot/truncated", "true")
                .at("/snapshot/series");

        assertThat(kept)
                .extracting(each -> each.get("key").asInt())
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(201 - series, 200).boxed().toList());
        assertThat(kept)
                .allSatisfy(
                        each -> assertThat(each.get("values")).hasSize(buckets).containsOnly(each.get("key")));
    }
}
