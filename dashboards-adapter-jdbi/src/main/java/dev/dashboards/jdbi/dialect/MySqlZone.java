package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.function.Function;

/**
 * Cuts times in a zone by this JVM's rules, for a session in UTC. MySQL and MariaDB know no zone's name until someone
 * loads their zone tables, so they only get the offsets.
 */
record MySqlZone(ZoneRules rules) {
    /** Past this, the offset of New Year's Day holds. */
    private static final Instant HORIZON = Instant.parse("2200-01-01T00:00:00Z");

    /** What {@code to_seconds} gives for the start of 1970. */
    private static final long EPOCH = 62_167_219_200L;

    /** An hour keeps its offset, so the hour that a clock change repeats is two hours. */
    Sql bucket(Sql time, ColumnType type, TimeBucket bucket) {
        Sql clock = wallClock(time, type);
        return switch (bucket) {
            case HOUR -> startOfHour(instant(time, type));
            case DAY -> Sql.of("cast({0} as date)", clock);
            // Day 2 of their count is a Monday.
            case WEEK -> Sql.of("from_days((to_days({0}) - 2) div 7 * 7 + 2)", clock);
            case MONTH -> Sql.of("cast(date_format({0}, '%Y-%m-01') as date)", clock);
            case QUARTER ->
                Sql.of("(cast(date_format({0}, '%Y-01-01') as date) + interval quarter({0}) - 1 quarter)", clock);
            case YEAR -> Sql.of("cast(date_format({0}, '%Y-01-01') as date)", clock);
        };
    }

    Sql datePart(Sql time, ColumnType type, DatePart part) {
        return Sql.of(
                switch (part) {
                    case HOUR_OF_DAY -> "hour({0})";
                    case DAY_OF_WEEK -> "(weekday({0}) + 1)";
                    case DAY_OF_MONTH -> "dayofmonth({0})";
                    case WEEK_OF_YEAR -> "weekofyear({0})";
                    case MONTH_OF_YEAR -> "month({0})";
                    case QUARTER_OF_YEAR -> "quarter({0})";
                },
                wallClock(time, type));
    }

    Sql epochMillis(Sql time, ColumnType type) {
        return Sql.of(
                "floor(timestampdiff(microsecond, timestamp '1970-01-01 00:00:00', {0}) * 0.001)", instant(time, type));
    }

    private Sql wallClock(Sql time, ColumnType type) {
        return type == ColumnType.DATE ? time : shifted(time, "+", time, ZoneOffsetTransition::getInstant);
    }

    /** A timestamp as it is, or a date's first instant. Times that a change skips or repeats have the offset before it. */
    private Sql instant(Sql time, ColumnType type) {
        return type == ColumnType.DATE
                ? shifted(
                        Sql.of("cast({0} as datetime)", time),
                        "-",
                        time,
                        change -> (change.isGap() ? change.getDateTimeAfter() : change.getDateTimeBefore())
                                .toInstant(ZoneOffset.UTC))
                : time;
    }

    private Sql startOfHour(Sql instant) {
        Sql hour = Sql.of(
                "cast(date_format({0}, '%Y-%m-%d %H:00:00') as datetime)", wallClock(instant, ColumnType.TIMESTAMP));
        return shifted(hour, "-", instant, ZoneOffsetTransition::getInstant);
    }

    /** Moves a time by the offset at another, which the function {@code interval} finds by a binary search. */
    private Sql shifted(Sql time, String sign, Sql at, Function<ZoneOffsetTransition, Instant> startOf) {
        int first = rules.getOffset(Instant.MIN).getTotalSeconds();
        var starts = new StringBuilder();
        var offsets = new StringBuilder().append(first);
        for (var change = rules.nextTransition(Instant.MIN);
                change != null && change.getInstant().isBefore(HORIZON);
                change = rules.nextTransition(change.getInstant())) {
            starts.append(',').append(startOf.apply(change).getEpochSecond() + EPOCH);
            offsets.append(',').append(change.getOffsetAfter().getTotalSeconds());
        }
        if (starts.isEmpty() && first == 0) {
            return time;
        }
        Sql offset = starts.isEmpty()
                ? Sql.raw(offsets.toString())
                : Sql.of("cast(elt(interval(to_seconds({0})" + starts + ") + 1, " + offsets + ") as signed)", at);
        return Sql.of("({0} " + sign + " interval {1} second)", time, offset);
    }
}
