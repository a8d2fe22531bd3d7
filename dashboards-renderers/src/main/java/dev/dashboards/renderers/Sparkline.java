package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The course of a figure over the time field. Of too many buckets, it keeps the latest. */
record Sparkline(WidgetMeasure measure, KeyAxis axis, AggregateRequest request) {
    /** The figure is a request for the first visible measure alone. */
    static Sparkline of(TimeBucket bucket, WidgetMeasures measures, AggregateRequest figure, WidgetContext widget) {
        var key = new GroupKey(
                measures.query()
                        .timeField()
                        .orElseThrow(() -> WidgetException.invalidConfig(
                                "sparkline", "needs a timeField, since the query has no time column")),
                bucket);
        WidgetMeasure measure = measures.visible().get(0);
        return new Sparkline(
                measure,
                KeyAxis.of(key, measures.query(), widget),
                figure.toBuilder()
                        .key(key)
                        .orderBy(new GroupOrder.ByKey(0, true))
                        .build());
    }

    List<KpiSnapshot.Point> points(AggregateResult result, List<@Nullable BigDecimal> total) {
        ShownValues.requireWhole(result, List.of(measure));
        var calculator = new ShownValues(List.of(measure), total);
        Map<Row, List<@Nullable BigDecimal>> plain = ShownValues.byKeys(result);
        plain.remove(Row.of((Object) null));
        List<@Nullable Object> keys = axis.fill(ShownValues.keysAt(plain.keySet(), 0));
        keys.forEach(key -> plain.putIfAbsent(Row.of(key), calculator.empty()));
        Map<Row, List<@Nullable BigDecimal>> shown = calculator.of(plain, plain::get, axis, 0, true);
        return keys.stream()
                .skip(Math.max(0, keys.size() - KeyAxis.MAX_BUCKETS))
                .map(key -> new KpiSnapshot.Point(
                        Keys.label(key, axis.zone()),
                        requireNonNull(shown.get(Row.of(key))).get(0)))
                .toList();
    }
}
