package dev.dashboards.jdbi.internal.rollup;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import dev.dashboards.jdbi.internal.duckdb.OffsetPeriods;
import dev.dashboards.jdbi.internal.duckdb.OffsetPeriods.OffsetPeriod;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;

/**
 * A division of time into the hours, days or months of a zone. A slot also ends where the zone's offset changes, so it is
 * one unbroken stretch, and its first instant has the same bucket as all others in it. Times are in {@link Micros}.
 *
 * @param ofDates whether it divides dates, which count as their midnights in UTC
 */
public record TimeSlots(Unit unit, String zone, boolean ofDates) {
    /** From the finest. */
    public enum Unit {
        HOUR,
        DAY,
        MONTH
    }

    /** The coarsest slots that tell a field's values apart by a unit. */
    public static TimeSlots of(Unit unit, ColumnType type, ZoneId zone) {
        return type == ColumnType.DATE
                ? new TimeSlots(unit == Unit.HOUR ? Unit.DAY : unit, ZoneOffset.UTC.getId(), true)
                : new TimeSlots(unit, zone.normalized().getId(), false);
    }

    public TimeSlots noCoarserThan(Unit other) {
        return unit.compareTo(other) <= 0 ? this : new TimeSlots(other, zone, ofDates);
    }

    /** Whether each of these slots lies within one of the others, in the years that have rows. */
    public boolean refines(TimeSlots others, NavigableSet<Integer> years) {
        if (unit.compareTo(others.unit) > 0 || zone.equals(others.zone)) {
            return unit.compareTo(others.unit) <= 0;
        }
        OffsetPeriods own = offsets().within(years);
        for (OffsetPeriod theirs : others.offsets().within(years).periods()) {
            if (OffsetPeriods.touches(theirs.start(), theirs.start(), years)
                    && startOf(theirs.start(), own) != theirs.start()) {
                return false;
            }
            for (OffsetPeriod ours : own.periods()) {
                long from = Math.max(ours.start(), theirs.start());
                long to = Math.min(ours.end(), theirs.end());
                long shift = ours.offset() - theirs.offset();
                if (from < to
                        && OffsetPeriods.touches(from, to, years)
                        && (unit == Unit.MONTH ? shift : shift % length()) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The slots of a column that have one of the bounds inside them. */
    List<SplitSlot> splitBy(Set<Long> bounds, String column) {
        if (bounds.isEmpty()) {
            return List.of();
        }
        OffsetPeriods offsets = offsets();
        return bounds.stream()
                .filter(bound -> startOf(bound, offsets) != bound)
                .map(bound -> new SplitSlot(column, startOf(bound, offsets), endOf(bound, offsets)))
                .distinct()
                .toList();
    }

    /** The first instant or day of the slot that a column's value lies in. */
    String startSql(String column, NavigableSet<Integer> years) {
        if (ofDates) {
            return unit == Unit.DAY ? column : "cast(date_trunc('month', " + column + ") as date)";
        }
        OffsetPeriods offsets = offsets().within(years);
        String time = "epoch_us(" + column + ")";
        String local = "(" + time + " + " + offsets.offsetSql(time) + ")";
        String past = unit == Unit.MONTH
                ? "(" + local + " - epoch_us(date_trunc('month', make_timestamp(" + local + "))))"
                : Micros.floorModSql(local, length());
        return "case when " + column + " is not null then make_timestamp(greatest(" + time + " - " + past + ", "
                + offsets.periodStartSql(time) + ")) end";
    }

    private long startOf(long time, OffsetPeriods offsets) {
        OffsetPeriod period = offsets.at(time);
        return Math.max(period.start(), localBoundary(time + period.offset(), 0) - period.offset());
    }

    private long endOf(long time, OffsetPeriods offsets) {
        OffsetPeriod period = offsets.at(time);
        return Math.min(period.end(), localBoundary(time + period.offset(), 1) - period.offset());
    }

    private long localBoundary(long localTime, int unitsLater) {
        long index = Math.floorDiv(localTime, length());
        return unit == Unit.MONTH
                ? Micros.of(LocalDate.ofEpochDay(index).withDayOfMonth(1).plusMonths(unitsLater))
                : (index + unitsLater) * length();
    }

    /** Of an hour, or else of a day. */
    private long length() {
        return unit == Unit.HOUR ? Micros.HOUR : Micros.DAY;
    }

    private OffsetPeriods offsets() {
        return OffsetPeriods.of(ZoneId.of(zone));
    }
}
