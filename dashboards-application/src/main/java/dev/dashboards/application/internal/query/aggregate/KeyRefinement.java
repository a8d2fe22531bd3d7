package dev.dashboards.application.internal.query.aggregate;

import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.time.DatePart;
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
    public static boolean refines(Dimension fine, Dimension coarse) {
        if (fine.equals(coarse)
                || !(fine instanceof GroupKey key)
                || !fine.field().equals(coarse.field())) {
            return fine.equals(coarse);
        }
        TimeBucket from = key.bucket();
        if (coarse instanceof BinKey) {
            return true;
        }
        TimeBucket to = coarse instanceof DatePartKey part ? bucketOf(part.part()) : ((GroupKey) coarse).bucket();
        if (to == null || to == TimeBucket.HOUR || fine.type() != ColumnType.DATE) {
            return false;
        }
        return from == null || from == to || (from != TimeBucket.WEEK && from.compareTo(to) < 0);
    }

    /** The value of a key, from that of one that refines it. */
    static @Nullable Object coarsen(@Nullable Object value, Dimension fine, Dimension coarse) {
        return fine.equals(coarse) ? value : coarse.keyOf(value, ZoneOffset.UTC);
    }

    /** The largest bucket within which a part stays the same. */
    private static TimeBucket bucketOf(DatePart part) {
        return switch (part) {
            case HOUR_OF_DAY -> TimeBucket.HOUR;
            case DAY_OF_WEEK, DAY_OF_MONTH -> TimeBucket.DAY;
            case WEEK_OF_YEAR -> TimeBucket.WEEK;
            case MONTH_OF_YEAR -> TimeBucket.MONTH;
            case QUARTER_OF_YEAR -> TimeBucket.QUARTER;
        };
    }

    /** A test of the key's values that keeps the same rows as the condition, if there is one. */
    public static Optional<Condition> translate(Condition condition, Dimension dimension, ZoneId zone) {
        Field field = condition.field();
        // Patterns fold case, and timestamps are rounded, in each database's own way.
        if (!(dimension instanceof GroupKey key)
                || !key.field().equals(field)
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
