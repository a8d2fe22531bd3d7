package dev.dashboards.application.internal.query.plan;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How many values a key can have at most, whatever the data. */
final class KeyCardinality {
    private KeyCardinality() {}

    /** Infinite if neither the key's type nor the conditions limit it. */
    static double countValues(Set<Condition> conditions, Dimension dimension) {
        if (!(dimension instanceof GroupKey key)) {
            return dimension instanceof DatePartKey part ? part.part().valueCount() : Double.POSITIVE_INFINITY;
        }
        double count = key.type() == ColumnType.BOOLEAN ? 3 : Double.POSITIVE_INFINITY;
        Instant from = null;
        Instant to = null;
        for (Condition condition : conditions) {
            if (condition.field().equals(key.field())) {
                switch (condition.operator()) {
                    case EQ, IN -> count = Math.min(count, condition.values().size());
                    case GT, GTE -> from = timeOf(condition);
                    case LT, LTE -> to = timeOf(condition);
                    case NE, IS_NULL, IS_NOT_NULL, BETWEEN, CONTAINS, STARTS_WITH, ENDS_WITH -> {}
                }
            }
        }
        TimeBucket bucket = key.bucket() == null && key.type() == ColumnType.DATE ? TimeBucket.DAY : key.bucket();
        return from == null || to == null || bucket == null
                ? count
                : Math.min(count, countBuckets(Duration.between(from, to), bucket));
    }

    static double countBuckets(Duration span, TimeBucket bucket) {
        double hours = switch (bucket) {
            case HOUR -> 1;
            case DAY -> 24;
            case WEEK -> 7 * 24;
            case MONTH -> 30.4 * 24;
            case QUARTER -> 91.3 * 24;
            case YEAR -> 365 * 24;
        };
        return Math.ceil((double) span.toHours() / hours) + 1;
    }

    private static @Nullable Instant timeOf(Condition condition) {
        Object value = condition.values().get(0);
        if (value instanceof LocalDate day) {
            return Times.midnight(day, ZoneOffset.UTC);
        }
        return value instanceof Instant time ? time : null;
    }
}
