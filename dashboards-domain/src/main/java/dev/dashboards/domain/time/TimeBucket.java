package dev.dashboards.domain.time;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;

/** A unit of calendar time to group by. Weeks start on Monday. */
public enum TimeBucket {
    HOUR,
    DAY,
    WEEK,
    MONTH,
    QUARTER,
    YEAR;

    /** The start of the bucket that holds the time, in the time's own zone. */
    public ZonedDateTime startOf(ZonedDateTime time) {
        LocalDate day = time.toLocalDate();
        ZoneId zone = time.getZone();
        return switch (this) {
            // The offset is kept, so the hour that a clock change repeats is two buckets.
            case HOUR -> time.toOffsetDateTime().truncatedTo(ChronoUnit.HOURS).atZoneSameInstant(zone);
            case DAY -> day.atStartOfDay(zone);
            case WEEK -> day.with(DayOfWeek.MONDAY).atStartOfDay(zone);
            case MONTH -> day.withDayOfMonth(1).atStartOfDay(zone);
            case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1).atStartOfDay(zone);
            case YEAR -> day.withDayOfYear(1).atStartOfDay(zone);
        };
    }

    /** The start of the bucket after the one that starts at {@code start}. */
    public ZonedDateTime after(ZonedDateTime start) {
        return plus(start, 1);
    }

    /** The start of the bucket so many after the one that starts at {@code start}; before it for a negative count. */
    public ZonedDateTime plus(ZonedDateTime start, long count) {
        return this == HOUR
                ? startOf(start.plusHours(count))
                : start.toLocalDate().plus(count, unit()).atStartOfDay(start.getZone());
    }

    /**
     * How many buckets after the one that holds {@code from} is the one that holds {@code to}; negative if it is
     * before.
     */
    public long between(ZonedDateTime from, ZonedDateTime to) {
        return this == HOUR
                ? Math.round(Duration.between(startOf(from), startOf(to)).toMinutes() / 60.0)
                : unit().between(startOf(from).toLocalDate(), startOf(to).toLocalDate());
    }

    private TemporalUnit unit() {
        return switch (this) {
            case HOUR -> ChronoUnit.HOURS;
            case DAY -> ChronoUnit.DAYS;
            case WEEK -> ChronoUnit.WEEKS;
            case MONTH -> ChronoUnit.MONTHS;
            case QUARTER -> IsoFields.QUARTER_YEARS;
            case YEAR -> ChronoUnit.YEARS;
        };
    }
}
