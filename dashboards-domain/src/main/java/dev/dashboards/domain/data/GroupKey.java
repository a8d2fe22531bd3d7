package dev.dashboards.domain.data;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What rows are grouped by.
 *
 * @param bucket for a date or timestamp, the unit to round down to. The key is then the bucket's first day as a
 *     {@link LocalDate}, or for an hour its start as an {@link Instant}.
 */
public record GroupKey(@Override Field field, @Nullable TimeBucket bucket) implements Dimension {

    public GroupKey {
        if (bucket != null && !field.type().isTemporal()) {
            throw new IllegalArgumentException(field.name() + " holds no time to bucket");
        }
    }

    /** Groups by the value itself. */
    public static GroupKey of(Field field) {
        return new GroupKey(field, null);
    }

    @Override
    public ColumnType type() {
        if (bucket == null) {
            return field.type();
        }
        return bucket == TimeBucket.HOUR ? ColumnType.TIMESTAMP : ColumnType.DATE;
    }

    @Override
    public @Nullable Object keyOf(@Nullable Object value, ZoneId zone) {
        if (value == null || bucket == null) {
            return value;
        }
        if (value instanceof LocalDate day) {
            return bucket == TimeBucket.HOUR
                    ? Times.midnight(day, zone)
                    : bucket.startOf(day.atStartOfDay(ZoneOffset.UTC)).toLocalDate();
        }
        ZonedDateTime start = bucket.startOf(((Instant) value).atZone(zone));
        return bucket == TimeBucket.HOUR ? start.toInstant() : start.toLocalDate();
    }
}
