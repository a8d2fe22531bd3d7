package dev.dashboards.domain.time;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A period named relative to today. Each but {@link #YESTERDAY} includes today. */
public enum PeriodToken {
    TODAY,
    YESTERDAY,
    LAST_7D,
    LAST_30D,
    LAST_90D,
    WTD,
    MTD,
    QTD,
    YTD;

    /** Its spelling on the wire, such as {@code last_7d}. */
    public String token() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whole days of the zone. */
    public Period resolve(Instant now, ZoneId zone) {
        ZonedDateTime time = now.atZone(zone);
        LocalDate today = time.toLocalDate();
        LocalDate first = switch (this) {
            case TODAY -> today;
            case YESTERDAY -> today.minusDays(1);
            case LAST_7D -> today.minusDays(6);
            case LAST_30D -> today.minusDays(29);
            case LAST_90D -> today.minusDays(89);
            case WTD -> TimeBucket.WEEK.startOf(time).toLocalDate();
            case MTD -> TimeBucket.MONTH.startOf(time).toLocalDate();
            case QTD -> TimeBucket.QUARTER.startOf(time).toLocalDate();
            case YTD -> TimeBucket.YEAR.startOf(time).toLocalDate();
        };
        return new Period(
                Times.midnight(first, zone), Times.midnight(this == YESTERDAY ? today : today.plusDays(1), zone));
    }

    /** What a period "to date" is a part of; null for the others. */
    @Nullable
    TemporalAmount calendarUnit() {
        return switch (this) {
            case TODAY, YESTERDAY, LAST_7D, LAST_30D, LAST_90D -> null;
            case WTD -> java.time.Period.ofWeeks(1);
            case MTD -> java.time.Period.ofMonths(1);
            case QTD -> java.time.Period.ofMonths(3);
            case YTD -> java.time.Period.ofYears(1);
        };
    }

    public static Optional<PeriodToken> parse(String token) {
        return Arrays.stream(values())
                .filter(known -> known.token().equalsIgnoreCase(token))
                .findFirst();
    }

    /** The message for a token that {@link #parse} does not know. */
    public static String mustBeOneOf() {
        return Arrays.stream(values()).map(PeriodToken::token).collect(joining(", ", "must be one of ", ""));
    }
}
