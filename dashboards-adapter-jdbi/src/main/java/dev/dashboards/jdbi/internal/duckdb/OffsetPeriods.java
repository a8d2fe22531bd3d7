package dev.dashboards.jdbi.internal.duckdb;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;

/**
 * A zone's offsets by this JVM's rules, and the SQL that applies them. DuckDB's own rules may be of another age than
 * those that cut the period, and are several times slower. All times are in {@link Micros}.
 *
 * @param periods in order; each lasts until the next starts
 */
public record OffsetPeriods(List<OffsetPeriod> periods) {
    /** Past this, the offset of New Year's Day holds, as it does on PostgreSQL. */
    private static final Instant HORIZON = Instant.parse("2200-01-01T00:00:00Z");

    public record OffsetPeriod(long start, long end, long offset) {}

    public static OffsetPeriods of(ZoneId zone) {
        ZoneRules rules = zone.getRules();
        List<OffsetPeriod> periods = new ArrayList<>();
        long start = Long.MIN_VALUE;
        ZoneOffset offset = rules.getOffset(Instant.MIN);
        for (var change = rules.nextTransition(Instant.MIN);
                change != null && change.getInstant().isBefore(HORIZON);
                change = rules.nextTransition(change.getInstant())) {
            long end = Micros.of(change.getInstant());
            periods.add(new OffsetPeriod(start, end, offset.getTotalSeconds() * Micros.SECOND));
            start = end;
            offset = change.getOffsetAfter();
        }
        periods.add(new OffsetPeriod(start, Long.MAX_VALUE, offset.getTotalSeconds() * Micros.SECOND));
        return new OffsetPeriods(periods);
    }

    /** Only the periods that times in some years can fall into. Fewer periods make shorter SQL, which is planned sooner. */
    public OffsetPeriods within(NavigableSet<Integer> years) {
        List<OffsetPeriod> kept = periods.stream()
                .filter(period -> touches(period.start(), period.end(), years))
                .toList();
        return new OffsetPeriods(kept.isEmpty() ? periods.subList(0, 1) : kept);
    }

    /** Whether a stretch of time reaches into any of some years, in any zone. */
    public static boolean touches(long from, long to, NavigableSet<Integer> years) {
        return !years.subSet(yearOf(from, -2), true, yearOf(to, 2), true).isEmpty();
    }

    public OffsetPeriod at(long time) {
        int found = Collections.binarySearch(
                periods, new OffsetPeriod(time, 0, 0), Comparator.comparingLong(OffsetPeriod::start));
        return periods.get(found >= 0 ? found : Math.max(0, -found - 2));
    }

    /** The offset at an instant. */
    public String offsetSql(String time) {
        return choose(time, index -> periods.get(index).start(), OffsetPeriod::offset, 0, periods.size() - 1);
    }

    /** The offset at a reading of the clocks. One that a change skips or repeats has the offset before it. */
    public String offsetOfLocalSql(String localTime) {
        return choose(
                localTime,
                index ->
                        periods.get(index).start() + Math.max(periods.get(index).offset(), offsetBefore(index)),
                OffsetPeriod::offset,
                0,
                periods.size() - 1);
    }

    /** When the offset last changed before an instant. */
    public String periodStartSql(String time) {
        return choose(
                time,
                index -> periods.get(index).start(),
                period -> Math.max(period.start(), -Long.MAX_VALUE),
                0,
                periods.size() - 1);
    }

    private long offsetBefore(int index) {
        return periods.get(index - 1).offset();
    }

    /** A binary search, written out. */
    private String choose(
            String time, IntToLongFunction startOf, ToLongFunction<OffsetPeriod> valueOf, int first, int last) {
        if (first == last) {
            return "(" + valueOf.applyAsLong(periods.get(first)) + ")";
        }
        int middle = (first + last + 1) / 2;
        return "case when " + time + " < " + startOf.applyAsLong(middle) + " then "
                + choose(time, startOf, valueOf, first, middle - 1) + " else "
                + choose(time, startOf, valueOf, middle, last) + " end";
    }

    private static int yearOf(long time, int marginDays) {
        return LocalDate.ofEpochDay(Math.floorDiv(time, Micros.DAY) + marginDays)
                .getYear();
    }
}
