package dev.dashboards.domain.time;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The instants {@code t} with {@code from <= t < to}. */
public record Period(Instant from, Instant to) {

    static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("+10000-01-02T00:00:00Z");

    public Period {
        var faults = new Faults();
        faults.require(isSupported(from), "periodFrom", "must lie in the years 1 to 9999");
        faults.require(isSupported(to), "periodTo", "must lie in the years 1 to 9999");
        faults.require(from.isBefore(to), "periodFrom", "must be before periodTo");
        faults.throwIfAny();
    }

    /** Whether an instant can bound a period or a filter. */
    public static boolean isSupported(Instant instant) {
        return !instant.isBefore(EARLIEST) && instant.isBefore(LATEST);
    }

    /**
     * Where the window that ends at {@link #from} starts: as many calendar months earlier if this period is whole
     * months in the zone, as many calendar days if it starts and ends at one time of day, and else as long before.
     */
    public Instant previousStart(ZoneId zone) {
        LocalDateTime start = LocalDateTime.ofInstant(from, zone);
        LocalDateTime end = LocalDateTime.ofInstant(to, zone);
        LocalDate first = start.toLocalDate();
        long days = ChronoUnit.DAYS.between(first, end.toLocalDate());
        if (isWholeDays(zone)) {
            boolean isMonths = first.getDayOfMonth() == 1 && end.getDayOfMonth() == 1;
            return Times.midnight(
                    isMonths
                            ? first.minusMonths(ChronoUnit.MONTHS.between(first, end.toLocalDate()))
                            : first.minusDays(days),
                    zone);
        }
        return days > 0 && start.toLocalTime().equals(end.toLocalTime())
                ? start.minusDays(days).atZone(zone).toInstant()
                : from.minus(Duration.between(from, to));
    }

    /**
     * The window to compare with. For a week, month, quarter or year to date, that is the same days of the one before,
     * as far as it has them. Otherwise, or if those days would overlap this period, it runs from {@link #previousStart}
     * to {@link #from}.
     *
     * @param token what the period was chosen as, if anything
     * @return empty if it would start before the year 1
     */
    public Optional<Period> previous(ZoneId zone, @Nullable PeriodToken token) {
        TemporalAmount unit = token == null ? null : token.calendarUnit();
        if (unit != null && !endBefore(unit, zone).isAfter(from)) {
            LocalDateTime start = LocalDateTime.ofInstant(from, zone).minus(unit);
            return supported(
                    Times.isMidnight(from, zone)
                            ? Times.midnight(start.toLocalDate(), zone)
                            : start.atZone(zone).toInstant(),
                    endBefore(unit, zone));
        }
        return supported(previousStart(zone), from);
    }

    /**
     * The window to compare with, of either kind. A year earlier, a whole February stays whole, and 29 February alone
     * becomes the 28th.
     *
     * @return empty if it would start before the year 1
     */
    @Beta
    public Optional<Period> previous(ComparisonKind kind, ZoneId zone, @Nullable PeriodToken token) {
        if (kind == ComparisonKind.PREVIOUS_PERIOD) {
            return previous(zone, token);
        }
        boolean endsOnLeapDay = MonthDay.from(to.atZone(zone)).equals(MonthDay.of(2, 29));
        return supported(
                yearBefore(from, zone),
                endsOnLeapDay
                        ? Times.midnight(
                                LocalDate.ofInstant(to, zone).minusYears(1).plusDays(1), zone)
                        : yearBefore(to, zone));
    }

    private static Instant yearBefore(Instant time, ZoneId zone) {
        LocalDateTime earlier = LocalDateTime.ofInstant(time, zone).minusYears(1);
        return Times.isMidnight(time, zone)
                ? Times.midnight(earlier.toLocalDate(), zone)
                : earlier.atZone(zone).toInstant();
    }

    /** It is the last day that moves back, and not the midnight after it: 30 March becomes all of 28 February. */
    private Instant endBefore(TemporalAmount unit, ZoneId zone) {
        LocalDateTime last = LocalDateTime.ofInstant(to.minusNanos(1), zone);
        LocalDateTime earlier = last.minus(unit);
        return Times.isMidnight(to, zone) || !earlier.plus(unit).equals(last)
                ? Times.midnight(earlier.toLocalDate().plusDays(1), zone)
                : earlier.atZone(zone).toInstant().plusNanos(1);
    }

    private static Optional<Period> supported(Instant from, Instant to) {
        return isSupported(from) && from.isBefore(to) ? Optional.of(new Period(from, to)) : Optional.empty();
    }

    /** Whether it starts and ends at a midnight of the zone. */
    public boolean isWholeDays(ZoneId zone) {
        return Times.isMidnight(from, zone) && Times.isMidnight(to, zone);
    }
}
