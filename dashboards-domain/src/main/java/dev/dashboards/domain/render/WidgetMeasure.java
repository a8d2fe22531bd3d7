package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.ValueKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * One of a widget's measures, matched with its query.
 *
 * @param label in the viewer's language
 * @param expression its plain value, with its metrics, formulas and filters resolved
 * @param valueKind of what it shows
 * @param currency null unless what it shows is money
 */
@Beta
public record WidgetMeasure(
        MeasureSpec spec,
        String name,
        String label,
        MeasureExpression expression,
        ValueKind valueKind,
        @Nullable String currency,
        MeasureFormat format,
        boolean isHigherBetter) {
    /**
     * The rise from one value to another, as a fraction of the first one's absolute value; null if that is null or
     * zero.
     */
    public static @Nullable BigDecimal change(@Nullable BigDecimal before, @Nullable BigDecimal after) {
        return before == null || after == null || before.signum() == 0
                ? null
                : after.subtract(before)
                        .divide(before.abs(), MathContext.DECIMAL64)
                        .stripTrailingZeros();
    }

    /**
     * What it shows of a plain value that stands alone: a share, or else the value itself.
     *
     * @param bucket its plain value over all series of the value's bucket
     * @param total its plain value over all rows
     */
    public @Nullable BigDecimal shown(
            @Nullable BigDecimal value, @Nullable BigDecimal bucket, @Nullable BigDecimal total) {
        return switch (spec.show()) {
            case SHARE_OF_TOTAL -> Arithmetic.Operation.DIVIDE.apply(value, total);
            case SHARE_OF_BUCKET -> Arithmetic.Operation.DIVIDE.apply(value, bucket);
            case VALUE, RUNNING_TOTAL, MOVING_AVERAGE, CHANGE -> value;
        };
    }

    /**
     * What it shows along one series, if it is {@linkplain Show#isSequential sequential}; otherwise the same values.
     *
     * @param plain its plain values by their bucket's place in the order of keys, from 0. A place that is missing is a
     *     bucket without rows.
     * @return a value for each of those places
     */
    public Map<Integer, @Nullable BigDecimal> shownAlong(NavigableMap<Integer, @Nullable BigDecimal> plain) {
        if (!spec.show().isSequential()) {
            return plain;
        }
        BigDecimal empty = expression.overNoRows();
        Map<Integer, @Nullable BigDecimal> shown = new HashMap<>();
        if (spec.show() == Show.CHANGE) {
            plain.forEach((place, value) ->
                    shown.put(place, place == 0 ? null : change(plain.getOrDefault(place - 1, empty), value)));
            return shown;
        }
        var window = new SlidingWindow(spec.show() == Show.RUNNING_TOTAL ? Integer.MAX_VALUE : spec.window(), empty);
        plain.forEach((place, value) -> {
            window.advance(place, value);
            shown.put(place, spec.show() == Show.RUNNING_TOTAL ? window.sum() : window.mean());
        });
        return shown;
    }
}
