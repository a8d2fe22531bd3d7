package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextValuesTest {
    private static final String ODD_TAGS = "'filters': {'Tag.ne': 'x'}";

    @Test
    void keysTellNullFromEmptyTextAndFromItsOwnLabel() {
        Reply chart = Untidy.chart("Words", "'groupBy': 'Word', 'seriesBy': 'Tag'", ODD_TAGS);

        chart.has(
                "/snapshot/buckets",
                "[{'label': '', 'key': '', 'value': 1}, {'label': '(null)', 'key': '(null)', 'value': 1}, {'label': '(null)', 'key': null, 'value': 2}]");
        assertThat(chart.at("/snapshot/series").findValues("key")).hasToString("[\"\", \"(null)\", null]");
    }

    @Test
    void soDoAPivots() {
        Reply pivot =
                Untidy.ACME.preview("Pivot", "Words", "{'rowFields': ['Word'], 'columnFields': ['Tag']}", ODD_TAGS);

        pivot.has("/snapshot/rawColumnKeys", "[[''], ['(null)'], [null]]");
        assertThat(pivot.at("/snapshot/cells").findValues("rawRowKeys"))
                .hasToString("[[\"\"], [\"(null)\"], [null], [null]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'Word': ''                              | 1",
                "'Word': '(null)'                        | 1",
                "'Word.in': ['Smith, Jones', '']         | 2",
                "'Word.notIn': ['Smith, Jones', 'Smith'] | 9",
                "'Word.NOTIN': 'Smith,(null)'            | 9",
                "'Word.notIn': ['']                      | 10",
                "'Word.notIn': []                        | 11",
                "'Word.notIn': ['Smith'], 'Word.ne': ''  | 9",
                "'Word.contains': 'izmir'                | 1",
                "'Word.startsWith': 'IZMI'               | 2",
                "'Word.startsWith': 'i\u0307zmi\u0307r'  | 1",
                "'Word.endsWith': 'BAKIR'                | 1",
                "'Word.endsWith': 'bakir'                | 1",
                "'Word.contains': 'οδος'                 | 1",
                "'Word.contains': '5 k'                  | 1"
            })
    void filters(String filters, String count) {
        Untidy.sum("Words", "", "'filters': {" + filters + "}")
                .has("/ignoredFilters", "[]")
                .has("/snapshot/value", count);
    }
}
