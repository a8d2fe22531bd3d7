package dev.dashboards.renderers;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.time.Period;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

record KpiSnapshot(
        @Nullable BigDecimal value,
        ValueKind valueKind,
        @Nullable String currency,
        boolean isHigherBetter,
        boolean noData,
        @Nullable Previous previous)
        implements Exportable {

    record Previous(
            @Nullable BigDecimal value,
            @Nullable BigDecimal deltaRatio,
            String trend,
            @Nullable Boolean isFavorable,
            Instant from,
            Instant to) {}

    static KpiSnapshot of(@Nullable BigDecimal value, ValueKind kind, @Nullable String currency, boolean higherBetter) {
        return new KpiSnapshot(value, kind, currency, higherBetter, value == null, null);
    }

    KpiSnapshot comparedWith(@Nullable BigDecimal before, Period window) {
        int direction = 0;
        BigDecimal ratio = null;
        if (value != null && before != null) {
            direction = value.compareTo(before);
            if (before.signum() != 0) {
                ratio = value.subtract(before)
                        .divide(before.abs(), MathContext.DECIMAL64)
                        .stripTrailingZeros();
            }
        }
        var comparison = direction == 0
                ? new Previous(before, ratio, "flat", null, window.from(), window.to())
                : new Previous(
                        before,
                        ratio,
                        direction > 0 ? "up" : "down",
                        (direction > 0) == isHigherBetter,
                        window.from(),
                        window.to());
        return new KpiSnapshot(value, valueKind, currency, isHigherBetter, noData, comparison);
    }

    @Override
    public void exportTo(Sheet sheet) {
        if (previous == null) {
            sheet.headings(List.of("Value"));
            sheet.row(Row.of(cell(value)));
        } else {
            sheet.headings(List.of("Value", "Previous"));
            sheet.row(Row.of(cell(value), cell(previous.value())));
        }
    }

    private @Nullable Object cell(@Nullable BigDecimal figure) {
        return figure != null && valueKind == ValueKind.DATE ? Instant.ofEpochMilli(figure.longValue()) : figure;
    }
}
