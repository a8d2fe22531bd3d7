package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.query.ColumnType;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Moves times into and out of a zone by this JVM's rules, for a session in UTC. PostgreSQL may lack a zone's name, read
 * it as an abbreviation, or have rules of another age than those that cut the period, so it only gets the offsets.
 */
record PostgresZone(ZoneRules rules) {
    /** Past this, the offset of New Year's Day holds. */
    private static final Instant HORIZON = Instant.parse("2200-01-01T00:00:00Z");

    /** What the zone's clocks show at an instant, as the instant at which those of UTC show that. */
    private Sql wallClock(Sql instant) {
        return isUtc() ? instant : Sql.of("({0} + {1})", instant, offsetAt(instant, ZoneOffsetTransition::getInstant));
    }

    /** The same for a date or a timestamp. */
    Sql wallClock(Sql time, ColumnType type) {
        return type == ColumnType.DATE ? Sql.of("{0}::timestamp", time) : wallClock(time);
    }

    /** A timestamp as it is, or a date's midnight. */
    Sql instant(Sql time, ColumnType type) {
        return type == ColumnType.DATE ? midnight(time) : time;
    }

    /** The offset is kept, so the hour that a clock change repeats is two hours. */
    Sql startOfHour(Sql instant) {
        Sql hour = Sql.of("date_trunc('hour', {0})", wallClock(instant));
        return isUtc() ? hour : Sql.of("({0} - {1})", hour, offsetAt(instant, ZoneOffsetTransition::getInstant));
    }

    /** A date's first instant. Times that a change skips or repeats have the offset before it. */
    private Sql midnight(Sql date) {
        Sql inUtc = Sql.of("{0}::timestamptz", date);
        return Sql.of(
                "({0} - {1})",
                inUtc,
                offsetAt(
                        inUtc,
                        change -> (change.isGap() ? change.getDateTimeAfter() : change.getDateTimeBefore())
                                .toInstant(ZoneOffset.UTC)));
    }

    private boolean isUtc() {
        return rules.isFixedOffset() && rules.getOffset(Instant.EPOCH).equals(ZoneOffset.UTC);
    }

    private Sql offsetAt(Sql time, Function<ZoneOffsetTransition, Instant> startOf) {
        List<Instant> starts = new ArrayList<>();
        List<Duration> offsets = new ArrayList<>(List.of(durationOf(rules.getOffset(Instant.MIN))));
        for (var change = rules.nextTransition(Instant.MIN);
                change != null && change.getInstant().isBefore(HORIZON);
                change = rules.nextTransition(change.getInstant())) {
            starts.add(startOf.apply(change));
            offsets.add(durationOf(change.getOffsetAfter()));
        }
        return starts.isEmpty()
                ? Sql.of("({0})[1]", Sql.parameter(offsets))
                : Sql.of("({0})[width_bucket({1}, {2}) + 1]", Sql.parameter(offsets), time, Sql.parameter(starts));
    }

    private static Duration durationOf(ZoneOffset offset) {
        return Duration.ofSeconds(offset.getTotalSeconds());
    }
}
