package dev.dashboards.domain.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads zones and instants as people write them. */
public final class Times {

    /** UTC under its IANA name, where {@link ZoneOffset#UTC} is called {@code Z}. */
    public static final ZoneId UTC = ZoneId.of("UTC");

    /** The message for a zone that {@link #zone} does not know. */
    public static final String NOT_A_ZONE = "must be an IANA time zone, such as Europe/Vienna";

    /** The message for text that {@link #instant} cannot read. */
    public static final String NOT_A_TIME =
            "must be an ISO 8601 time in the years 1 to 9999, such as 2026-04-01T00:00:00Z";

    private static final Set<String> IANA_ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> !id.startsWith("SystemV/"))
            .collect(Collectors.toUnmodifiableSet());

    /** For names that some releases of Java lack, the zone with the same clocks today. */
    private static final Map<String, String> STAND_INS = Map.of(
            "America/Coyhaique", "America/Punta_Arenas",
            "America/Ciudad_Juarez", "America/Ojinaga",
            "Europe/Kyiv", "Europe/Kiev",
            "Pacific/Kanton", "Pacific/Enderbury",
            "EST", "America/Panama",
            "MST", "America/Phoenix",
            "HST", "Pacific/Honolulu",
            "ROC", "Asia/Taipei");

    private static final Pattern OFFSET = Pattern.compile("[-+]((0\\d|1[0-3])(:?[0-5]\\d)?|14(:?00)?)");

    private Times() {}

    /**
     * Reads an IANA name, or an offset of up to 14 hours such as {@code +03:00}; browsers report both. For a few names
     * that are newer than this JVM, the result is another zone with the same clocks today.
     */
    public static Optional<ZoneId> zone(String name) {
        if (OFFSET.matcher(name).matches()) {
            ZoneOffset offset = ZoneOffset.of(name);
            return Optional.of(offset.getTotalSeconds() == 0 ? UTC : offset);
        }
        return Optional.ofNullable(IANA_ZONES.contains(name) ? name : STAND_INS.get(name))
                .map(ZoneId::of);
    }

    /** Reads ISO 8601. A date stands for its midnight in the zone, and so does a time without an offset for its own. */
    public static Optional<Instant> instant(String text, ZoneId zone) {
        try {
            Instant instant;
            if (text.length() <= "yyyy-mm-dd".length()) {
                instant = midnight(LocalDate.parse(text), zone);
            } else {
                TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                        text.replace(' ', 'T'), Instant::from, LocalDateTime::from);
                instant =
                        time instanceof LocalDateTime local ? local.atZone(zone).toInstant() : (Instant) time;
            }
            return Optional.of(instant).filter(Period::isSupported);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The day's first instant, which is later than 00:00 where the clocks skip that. */
    public static Instant midnight(LocalDate day, ZoneId zone) {
        return day.atStartOfDay(zone).toInstant();
    }

    public static boolean isMidnight(Instant instant, ZoneId zone) {
        return midnight(LocalDate.ofInstant(instant, zone), zone).equals(instant);
    }
}
