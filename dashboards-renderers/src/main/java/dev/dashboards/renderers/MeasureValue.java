package dev.dashboards.renderers;

import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.SheetColumn;
import dev.dashboards.domain.render.WidgetMeasure;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A measure over all rows in scope. */
record MeasureValue(
        String name,
        String label,
        @Nullable BigDecimal value,
        ValueKind valueKind,
        @Nullable String currency,
        MeasureFormat format,
        boolean approximate) {
    /** From the result of a request without keys. */
    static List<MeasureValue> of(List<WidgetMeasure> measures, AggregateResult result) {
        List<@Nullable BigDecimal> shown = ShownValues.ofTotal(measures, result.values());
        return IntStream.range(0, measures.size())
                .mapToObj(i -> {
                    WidgetMeasure measure = measures.get(i);
                    return new MeasureValue(
                            measure.name(),
                            measure.label(),
                            shown.get(i),
                            measure.valueKind(),
                            measure.currency(),
                            measure.format(),
                            result.isApproximate(measure.expression()));
                })
                .toList();
    }

    SheetColumn exportedAs(String heading) {
        return SheetColumn.ofMeasure(heading, valueKind, currency, format);
    }
}
