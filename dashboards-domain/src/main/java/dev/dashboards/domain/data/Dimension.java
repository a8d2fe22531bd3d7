package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link AggregateRequest} groups rows by: a field's value, its time bucket, a part of its date, or its bin.
 */
@Beta
public sealed interface Dimension permits GroupKey, DatePartKey, BinKey {
    /** The field that it reads. */
    Field field();

    /** The type of its own values, which may differ from the field's. */
    ColumnType type();

    /** The key of a row whose field has the value. Null gives null. A timestamp is read in the zone. */
    @Nullable
    Object keyOf(@Nullable Object value, ZoneId zone);
}
