package dev.dashboards.application.internal.query.aggregate;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be told about a row from the key of its group alone. */
public final class KeyRefinement {
    private static final Set<Operator> PATTERNS = Set.of(Operator.CONTAINS, Operator.STARTS_WITH, Operator.ENDS_WITH);
    private static final Duration NEAR = Duration.ofHours(3);

    private KeyRefinement() {}

    /** Whether each group of the fine key lies within one of the coarse key. */
    public static boolean refines(GroupKey fine, GroupKey coarse) {
        TimeBucket from = fine.bucket();
        TimeBucket to = coarse.bucket();
        if (!fine.field().equals(coarse.field()) || from == to) {
            return fine.equals(coarse);
        }
        if (to == null || to == TimeBucket.HOUR || fine.type() != ColumnType.DATE) {
            return false;
        }
        return from == null || (from != TimeBucket.WEEK && from.compareTo(to) < 0);
    }

    /** The value of a key, from that of one that refines it. */
    public static @Nullable Object coarsen(@Nullable Object value, GroupKey key) {
        TimeBucket bucket = key.bucket();
        return bucket != null && value instanceof LocalDate day
                ? bucket.startOf(day.atStartOfDay(ZoneOffset.UTC)).toLocalDate()
                : value;
    }

    /** A test of the key's values that keeps the same rows as the condition, if there is one. */
    public static Optional<Condition> translate(Condition condition, GroupKey key, ZoneId zone) {
        Field field = condition.field();
        // Patterns fold case, and timestamps are rounded, in each database's own way.
        if (!key.field().equals(field)
                || PATTERNS.contains(condition.operator())
                || !condition.values().stream().allMatch(field.type().javaType()::isInstance)) {
            return Optional.empty();
        }
        TimeBucket bucket = key.bucket();
        boolean isRaw = bucket == null || (bucket == TimeBucket.DAY && field.type() == ColumnType.DATE);
        if (condition.values().isEmpty() || (isRaw && field.type() != ColumnType.TIMESTAMP)) {
            return Optional.of(condition);
        }
        return bucket == null ? Optional.empty() : onBucket(condition, bucket, zone);
    }

    private static Optional<Condition> onBucket(Condition condition, TimeBucket bucket, ZoneId zone) {
        Object bound = condition.values().get(0);
        Operator operator = condition.operator();
        if (bound instanceof LocalDate day && (operator == Operator.GT || operator == Operator.LTE)) {
            bound = day.plusDays(1);
            operator = operator == Operator.GT ? Operator.GTE : Operator.LT;
        }
        if (operator != Operator.GTE && operator != Operator.LT) {
            return Optional.empty();
        }
        Operator test = operator;
        return keyStartingAt(bound, bucket, zone).map(start -> Condition.of(condition.field(), test, start));
    }

    private static Optional<?> keyStartingAt(Object bound, TimeBucket bucket, ZoneId zone) {
        if (bound instanceof LocalDate day) {
            return Optional.of(day.atStartOfDay(ZoneOffset.UTC))
                    .filter(start ->
                            bucket != TimeBucket.HOUR && bucket.startOf(start).equals(start))
                    .map(ZonedDateTime::toLocalDate);
        }
        var instant = (Instant) bound;
        ZonedDateTime time = instant.atZone(zone);
        // Around a clock change, a later instant can fall into an earlier bucket.
        boolean isSteady = zone.getRules()
                .getOffset(instant.minus(NEAR))
                .equals(zone.getRules().getOffset(instant.plus(NEAR)));
        return isSteady && bucket.startOf(time).equals(time)
                ? Optional.of(bucket == TimeBucket.HOUR ? instant : time.toLocalDate())
                : Optional.empty();
    }
}
