package dev.dashboards.domain.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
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
    @CsvSource({
        "today, 05-14, 05-15",
        "yesterday, 05-13, 05-14",
        "last_7d, 05-08, 05-15",
        "last_30d, 04-15, 05-15",
        "last_90d, 02-14, 05-15",
        "wtd, 05-11, 05-15",
        "mtd, 05-01, 05-15",
        "qtd, 04-01, 05-15",
        "ytd, 01-01, 05-15"
    })
    void aTokenIsWholeDaysOfTheZone(String token, String from, String to) {
        ZoneId zone = ZoneId.of("Europe/Vienna");
        assertThat(PeriodToken.parse(token).orElseThrow().resolve(Instant.parse("2026-05-13T22:30:00Z"), zone))
                .isEqualTo(new Period(
                        Times.midnight(LocalDate.parse("2026-" + from), zone),
                        Times.midnight(LocalDate.parse("2026-" + to), zone)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "yesterday", "2026-02-30", "01/02/2026", "0000-01-01", "+999999999-01-01T00:00:00Z"})
    void whatIsNotASupportedTimeIsRefused(String text) {
        assertThat(Times.instant(text, Times.UTC)).isEmpty();
    }
}
