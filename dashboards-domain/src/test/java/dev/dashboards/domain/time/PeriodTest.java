package dev.dashboards.domain.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodTest {

    @ParameterizedTest
    @CsvSource({
        "UTC,           2026-03-01,       2026-04-01,       2026-02-01",
        "Europe/Vienna, 2026-04-01,       2026-07-01,       2026-01-01",
        "UTC,           2026-03-01,       2026-03-11,       2026-02-19",
        "UTC,           2026-03-01T06:00, 2026-04-01T06:00, 2026-01-29T06:00"
    })
    void thePreviousWindowHasAsManyMonthsOrElseIsAsLong(ZoneId zone, String from, String to, String start) {
        var period = new Period(
                Times.instant(from, zone).orElseThrow(), Times.instant(to, zone).orElseThrow());
        assertThat(period.previousStart(zone))
                .isEqualTo(Times.instant(start, zone).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "yesterday", "2026-02-30", "01/02/2026", "0000-01-01", "+999999999-01-01T00:00:00Z"})
    void whatIsNotASupportedTimeIsRefused(String text) {
        assertThat(Times.instant(text, Times.UTC)).isEmpty();
    }
}
