package dev.dashboards.domain.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;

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
        LocalDate day = start.toLocalDate();
        ZoneId zone = start.getZone();
        return switch (this) {
            case HOUR -> startOf(start.plusHours(1));
            case DAY -> day.plusDays(1).atStartOfDay(zone);
            case WEEK -> day.plusWeeks(1).atStartOfDay(zone);
            case MONTH -> day.plusMonths(1).atStartOfDay(zone);
            case QUARTER -> day.plusMonths(3).atStartOfDay(zone);
            case YEAR -> day.plusYears(1).atStartOfDay(zone);
        };
    }
}
