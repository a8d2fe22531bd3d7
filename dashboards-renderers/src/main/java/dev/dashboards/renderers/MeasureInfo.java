package dev.dashboards.renderers;

import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.render.WidgetMeasure;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Describes a measure to the page. */
record MeasureInfo(
        String name,
        String label,
        ValueKind valueKind,
        @Nullable String currency,
        MeasureFormat format,
        Show show,
        boolean approximate) {
    static MeasureInfo of(WidgetMeasure measure, AggregateResult result) {
        return new MeasureInfo(
                measure.name(),
                measure.label(),
                measure.valueKind(),
                measure.currency(),
                measure.format(),
                measure.spec().show(),
                result.isApproximate(measure.expression()));
    }

    /** For an export, in which a time is not left in epoch milliseconds. */
    static @Nullable Object cell(@Nullable BigDecimal figure, ValueKind kind) {
        return figure != null && kind == ValueKind.DATE ? Instant.ofEpochMilli(figure.longValue()) : figure;
    }
}
