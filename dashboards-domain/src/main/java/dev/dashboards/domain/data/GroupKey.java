package dev.dashboards.domain.data;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What rows are grouped by.
 *
 * @param bucket for a date or timestamp, the unit to round down to. The key is then the bucket's first day as a
 *     {@link LocalDate}, or for an hour its start as an {@link Instant}.
 */
public record GroupKey(Field field, @Nullable TimeBucket bucket) {

    public GroupKey {
        if (bucket != null && !field.type().isTemporal()) {
            throw new IllegalArgumentException(field.name() + " holds no time to bucket");
        }
    }

    public static GroupKey of(Field field) {
        return new GroupKey(field, null);
    }

    /** The type of the key's values. */
    public ColumnType type() {
        if (bucket == null) {
            return field.type();
        }
        return bucket == TimeBucket.HOUR ? ColumnType.TIMESTAMP : ColumnType.DATE;
    }
}
