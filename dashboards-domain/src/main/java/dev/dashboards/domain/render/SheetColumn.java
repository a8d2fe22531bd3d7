package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * What a column of an export holds, for formats that have types.
 *
 * @param type of its values. Where they are keys, dates, times and booleans may come as their text.
 * @param valueKind null unless its values are a measure's
 * @param currency an ISO 4217 code if it holds money
 */
@Beta
public record SheetColumn(
        String name,
        ColumnType type,
        @Nullable ValueKind valueKind,
        @Nullable String currency,
        MeasureFormat format) {
    /** A column of plain values or keys. */
    public static SheetColumn of(Field field) {
        return new SheetColumn(field.name(), field.type(), null, field.currency(), MeasureFormat.DEFAULT);
    }

    /** A column of a measure's figures. */
    public static SheetColumn ofMeasure(String name, ValueKind kind, @Nullable String currency, MeasureFormat format) {
        return new SheetColumn(
                name, kind == ValueKind.DATE ? ColumnType.TIMESTAMP : ColumnType.NUMBER, kind, currency, format);
    }
}
