package dev.dashboards.domain.time;

import dev.dashboards.domain.fault.Faults;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** The instants {@code t} with {@code from <= t < to}. */
public record Period(Instant from, Instant to) {

    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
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
     * months in the zone, else as long before.
     */
    public Instant previousStart(ZoneId zone) {
        LocalDate first = LocalDate.ofInstant(from, zone);
        LocalDate end = LocalDate.ofInstant(to, zone);
        if (isWholeDays(zone) && first.getDayOfMonth() == 1 && end.getDayOfMonth() == 1) {
            return Times.midnight(first.minusMonths(ChronoUnit.MONTHS.between(first, end)), zone);
        }
        return from.minus(Duration.between(from, to));
    }

    public boolean isWholeDays(ZoneId zone) {
        return Times.isMidnight(from, zone) && Times.isMidnight(to, zone);
    }
}
