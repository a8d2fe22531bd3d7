package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZonesTest {
    /** The same rows as in the table. */
    private static final List<Instant> TICKS = IntStream.rangeClosed(0, 5_400)
            .mapToObj(n -> Instant.parse("2026-01-01T00:00:00Z").plusSeconds(n * 97L * 60))
            .toList();

    @ParameterizedTest
    @CsvSource({
        "+03:00, Europe/Moscow", "-0330, -03:30", "+00:00, UTC", "Asia/Calcutta, Asia/Kolkata",
                "Europe/Kiev, Europe/Athens",
        "Europe/Kyiv, Europe/Athens", "Asia/Saigon, +07:00", "America/Coyhaique, -03:00", "EST, -05:00",
                "CET, Europe/Paris",
        "America/Santiago, America/Santiago", "Australia/Lord_Howe, Australia/Lord_Howe"
    })
    void daysAreCutAsTheZonesClocksCutThem(String sent, ZoneId same) {
        Map<LocalDate, Long> perDay = TICKS.stream()
                .collect(Collectors.groupingBy(
                        tick -> LocalDate.ofInstant(tick, same), TreeMap::new, Collectors.counting()));

        assertThat(Untidy.chart("Ticks", "'groupBy': 'At', 'timeBucket': 'Day'", "'timeZone': '" + sent + "'")
                        .each("/snapshot/buckets", "key", "value"))
                .containsExactlyElementsOf(
                        perDay.entrySet().stream().map(Object::toString).toList());
    }

    /** Chile skips one midnight, and Cuba repeats one. */
    @ParameterizedTest
    @CsvSource({
        "America/Santiago, 2026-09-06",
        "America/Santiago, 2026-04-05",
        "America/Havana, 2026-11-01",
        "+05:45, 2026-02-02"
    })
    void aDateStartsAtItsFirstInstant(ZoneId zone, LocalDate day) {
        Untidy.ACME
                .preview(
                        "Kpi",
                        "Ticks",
                        "{'kind': 'query-aggregate', 'aggregation': 'Max', 'field': 'Day'}",
                        "'timeZone': '" + zone + "', 'filters': {'Day': '" + day + "'}")
                .has(
                        "/snapshot/value",
                        Long.toString(day.atStartOfDay(zone).toInstant().toEpochMilli()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mars/Olympus", "+15:00", "+3", "UTC+3"})
    void whatIsNoZoneIsRefused(String zone) {
        assertThat(Untidy.ACME
                        .post(Untidy.ACME.imported("Bookings") + "/render", "{'timeZone': '" + zone + "'}")
                        .faults())
                .containsExactly("timeZone");
    }
}
