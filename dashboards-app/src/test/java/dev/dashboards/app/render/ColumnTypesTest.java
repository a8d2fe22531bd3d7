package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTypesTest {
    @ParameterizedTest
    @CsvSource({
        "Single, 15308643.1, 0.1 7654321 7654322 null",
        "Twice, 2469135780246913.1, 0.1 1234567890123456 1234567890123457 null"
    })
    void aFloatKeepsEveryDigitThatTellsItApart(String field, String sum, String keys) {
        Untidy.sum("Gauges", field, "").has("/snapshot/value", sum);
        assertThat(Untidy.chart("Gauges", "'groupBy': '" + field + "'", "").each("/snapshot/buckets", "key"))
                .containsExactly(keys.split(" ", -1));
        Untidy.sum("Gauges", "", "'filters': {'" + field + "': '" + keys.split(" ", -1)[1] + "'}")
                .has("/snapshot/value", "1");
    }

    @Test
    void anAlteredColumnIsReadAsWhatItIsNow() {
        TestDatabase database = Untidy.SERVER.database();
        // Often enough for the driver to keep the statements prepared.
        IntStream.range(0, 12).forEach(time -> assertAmounts("7", "4", "3"));

        database.execute("alter table altered alter amount type bigint");
        assertAmounts("7", "4", "3");

        database.execute("alter table altered alter amount type real; update altered set amount = amount + 0.75");
        assertAmounts("8.5", "4.75", "3.75");

        database.execute("alter table altered alter amount drop not null; insert into altered values ('acme', null)");
        assertAmounts("8.5", "4.75", "3.75", "null");

        database.execute("create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);"
                + " alter table altered alter tenant type text collate loose");
        assertAmounts("8.5", "4.75", "3.75", "null");
    }

    private static void assertAmounts(String sum, String... largestFirst) {
        Untidy.sum("Altered", "Amount", "").has("/snapshot/value", sum);
        assertThat(Untidy.ACME
                        .preview("Table", "Altered", "{'sort': '-Amount'}", "")
                        .each("/snapshot/rows", "amount"))
                .containsExactly(largestFirst);
    }
}
