package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.time.DatePart;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Groups by a part of a date or timestamp, such as the day of the week. Its keys are numbers. A date's hour is 0. */
@Beta
public record DatePartKey(@Override Field field, DatePart part) implements Dimension {
    /** Throws {@link IllegalArgumentException} unless the field is a date or timestamp. */
    public DatePartKey {
        if (!field.type().isTemporal()) {
            throw new IllegalArgumentException(field.name() + " holds no time");
        }
    }

    @Override
    public ColumnType type() {
        return ColumnType.NUMBER;
    }

    @Override
    public @Nullable Object keyOf(@Nullable Object value, ZoneId zone) {
        if (value == null) {
            return null;
        }
        return BigDecimal.valueOf(part.of(
                value instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.ofInstant((Instant) value, zone)));
    }
}
