package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Groups numbers into bins of one width, counted from 0. A key is its bin's lower bound, which belongs to the bin. */
@Beta
public record BinKey(@Override Field field, BigDecimal width) implements Dimension {
    /** Throws {@link IllegalArgumentException} unless the field is a number and the width is positive. */
    public BinKey {
        if (field.type() != ColumnType.NUMBER || width.signum() <= 0) {
            throw new IllegalArgumentException("Bins need a number and a positive width");
        }
        width = Decimals.plain(width);
    }

    @Override
    public ColumnType type() {
        return ColumnType.NUMBER;
    }

    @Override
    public @Nullable Object keyOf(@Nullable Object value, ZoneId zone) {
        return value == null
                ? null
                : Decimals.plain(((BigDecimal) value)
                        .divide(width, 0, RoundingMode.FLOOR)
                        .multiply(width));
    }
}
