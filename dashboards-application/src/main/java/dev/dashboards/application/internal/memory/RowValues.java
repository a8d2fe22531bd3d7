package dev.dashboards.application.internal.memory;

import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.internal.data.Part;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Reads and tests the values of rows that hold one for each column of the scope's query. */
record RowValues(Scope scope) {

    @Nullable
    Object of(Row row, Field field) {
        Query query = scope.query();
        return row.get(query.columns().indexOf(query.column(field.name()).orElseThrow()));
    }

    @Nullable
    Object keyOf(Row row, GroupKey key) {
        Object value = of(row, key.field());
        TimeBucket bucket = key.bucket();
        if (value == null || bucket == null) {
            return value;
        }
        ZonedDateTime start = bucket.startOf(instantOf(value).atZone(scope.zone()));
        return bucket == TimeBucket.HOUR ? start.toInstant() : start.toLocalDate();
    }

    /** What one row adds to a part. A time counts in epoch milliseconds. */
    @Nullable
    BigDecimal partOf(Row row, Part part) {
        Field field = part.field();
        Object value = field == null ? BigDecimal.ONE : of(row, field);
        if (value == null) {
            return null;
        }
        if (part.kind() == Part.Kind.VALUES) {
            return BigDecimal.ONE;
        }
        return value instanceof BigDecimal number
                ? number
                : BigDecimal.valueOf(instantOf(value).toEpochMilli());
    }

    Comparator<Row> orderOf(Sort sort) {
        Comparator<Object> ascending = ValueOrder::compare;
        return Comparator.comparing(
                row -> of(row, sort.field()),
                Comparator.nullsLast(sort.descending() ? ascending.reversed() : ascending));
    }

    private Instant instantOf(Object time) {
        return time instanceof LocalDate day ? Times.midnight(day, scope.zone()) : (Instant) time;
    }
}
