package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a chart's values and what describes them into its snapshot.
 *
 * @param key null if it has no buckets
 */
record ChartLayout(
        ChartConfig config,
        WidgetMeasures measures,
        @Nullable Dimension key,
        @Nullable Dimension seriesKey,
        WidgetContext widget) {
    ChartLayout {
        // Read now, so that a fault shows before any statement runs.
        measures.visible().forEach(measure -> {
            typeOf(measure);
            axisOf(measure);
        });
    }

    /** One bucket without a key holds the totals. */
    ChartSnapshot withoutBuckets(AggregateResult result) {
        return snapshot(
                result.withSummary(result.values(), null, null),
                Collections.singletonList(null),
                List.of(ShownValues.ofTotal(measures.visible(), result.values())),
                List.of(),
                null,
                false);
    }

    ChartSnapshot.Series series(AggregateResult.Series series, List<List<@Nullable BigDecimal>> values) {
        return new ChartSnapshot.Series(
                series.isOther() ? "Other" : Keys.label(series.key(), widget.timeZone()),
                Keys.raw(series.key(), widget.timeZone()),
                column(values, 0),
                series.isOther());
    }

    /** The values are what each bucket shows, with one for each visible measure. */
    ChartSnapshot snapshot(
            AggregateResult result,
            List<@Nullable Object> keys,
            List<List<@Nullable BigDecimal>> values,
            List<ChartSnapshot.Series> series,
            ChartComparison.@Nullable Aligned earlier,
            boolean truncated) {
        List<WidgetMeasure> visible = measures.visible();
        ZoneId zone = widget.timeZone();
        List<@Nullable BigDecimal> plainTotal = requireNonNull(result.total());
        List<@Nullable BigDecimal> plainOther = result.other();
        List<@Nullable BigDecimal> total = ShownValues.ofTotal(visible, plainTotal);
        List<@Nullable BigDecimal> other =
                plainOther == null ? null : new ShownValues(visible, plainTotal).of(plainOther, plainOther);
        List<ChartSnapshot.MeasureValues> byMeasure = IntStream.range(0, visible.size())
                .mapToObj(i -> {
                    WidgetMeasure measure = visible.get(i);
                    return new ChartSnapshot.MeasureValues(
                            measure.name(),
                            measure.label(),
                            measure.valueKind(),
                            measure.currency(),
                            column(values, i),
                            total.get(i),
                            other == null ? null : other.get(i),
                            earlier == null ? null : column(earlier.values(), i),
                            measure.format(),
                            measure.spec().show(),
                            result.isApproximate(measure.expression()),
                            typeOf(measure),
                            axisOf(measure));
                })
                .toList();
        ChartSnapshot.MeasureValues first = byMeasure.get(0);
        AggregateCall call = visible.get(0).expression() instanceof AggregateCall single ? single : null;
        Field valueField = call == null ? null : call.field();
        Field field = key == null ? null : key.field();
        return new ChartSnapshot(
                config.chartType(),
                field == null ? null : field.name(),
                call == null ? null : call.function(),
                valueField == null ? null : valueField.name(),
                IntStream.range(0, keys.size())
                        .mapToObj(i -> new ChartSnapshot.Bucket(
                                key == null ? "" : Keys.label(keys.get(i), zone),
                                Keys.raw(keys.get(i), zone),
                                first.values().get(i)))
                        .toList(),
                first.total(),
                first.other(),
                first.currency(),
                field == null ? null : field.type().wireName(),
                field == null ? null : field.label(widget::message),
                valueField == null ? null : valueField.label(widget::message),
                key instanceof GroupKey time ? time.bucket() : null,
                seriesKey == null ? null : seriesKey.field().name(),
                config.stacked(),
                series,
                truncated,
                byMeasure,
                key == null ? null : Heading.of(key, widget),
                seriesKey == null ? null : Heading.of(seriesKey, widget),
                !config.sort().isEmpty(),
                earlier == null ? null : earlier.description(),
                config.goal(),
                config.labels(),
                config.colors(),
                config.logScale());
    }

    private static List<@Nullable BigDecimal> column(
            List<? extends @Nullable List<@Nullable BigDecimal>> rows, int index) {
        List<@Nullable BigDecimal> column = new ArrayList<>(rows.size());
        for (List<@Nullable BigDecimal> row : rows) {
            column.add(row == null ? null : row.get(index));
        }
        return column;
    }

    private static ChartConfig.@Nullable MeasureType typeOf(WidgetMeasure measure) {
        return measure.spec()
                .config()
                .choice("chartType", ChartConfig.MeasureType.class)
                .orElse(null);
    }

    private static ChartConfig.Axis axisOf(WidgetMeasure measure) {
        return measure.spec().config().choice("axis", ChartConfig.Axis.class).orElse(ChartConfig.Axis.LEFT);
    }
}
