package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lays a chart's groups out along its axis.
 *
 * @param range the period, if it narrows the field on the axis
 */
record Chart(
        ChartConfig config,
        GroupKey key,
        Measure measure,
        @Nullable Field seriesField,
        @Nullable Period range,
        WidgetContext widget) {

    ChartSnapshot draw(AggregateResult result) {
        Map<@Nullable Object, @Nullable BigDecimal> totalByKey = new LinkedHashMap<>();
        result.groups()
                .forEach(group ->
                        totalByKey.put(group.keys().get(0), group.values().get(0)));
        List<@Nullable Object> axis = axisFor(new ArrayList<>(totalByKey.keySet()));

        int maxSeries = GroupsRequest.MAX_GROUPS / Math.max(1, axis.size());
        List<ChartSnapshot.Series> series = result.series().stream()
                .limit(maxSeries)
                .sorted((a, b) -> ValueOrder.compare(a.key(), b.key()))
                .map(line -> new ChartSnapshot.Series(
                        label(line.key()),
                        raw(line.key()),
                        axis.stream()
                                .map(at -> line.values()
                                        .getOrDefault(
                                                Row.of(at),
                                                Collections.singletonList(
                                                        measure.aggregation().ofNothing()))
                                        .get(0))
                                .toList()))
                .toList();
        List<@Nullable BigDecimal> other = result.other();
        Field valueField = measure.field();
        return new ChartSnapshot(
                config.chartType(),
                key.field().name(),
                measure.aggregation(),
                measure.fieldName(),
                axis.stream()
                        .map(at -> new ChartSnapshot.Bucket(label(at), raw(at), valueAt(totalByKey, at)))
                        .toList(),
                requireNonNull(result.total()).get(0),
                other == null ? null : other.get(0),
                measure.currency(),
                key.field().type().wireName(),
                key.field().label(widget::message),
                valueField == null ? null : valueField.label(widget::message),
                key.bucket(),
                seriesField == null ? null : seriesField.name(),
                config.stacked(),
                series,
                (result.truncated() && axis.size() != config.limit())
                        || result.seriesTruncated()
                        || result.series().size() > maxSeries);
    }

    private List<@Nullable Object> axisFor(List<@Nullable Object> keys) {
        TimeBucket bucket = key.bucket();
        return bucket == null || config.limit() > 0 ? keys : new TimeAxis(bucket, widget.timeZone()).fill(keys, range);
    }

    private @Nullable BigDecimal valueAt(Map<@Nullable Object, @Nullable BigDecimal> values, @Nullable Object at) {
        return values.getOrDefault(at, measure.aggregation().ofNothing());
    }

    private String label(@Nullable Object value) {
        return Keys.label(value, widget.timeZone());
    }

    private @Nullable Object raw(@Nullable Object value) {
        return Keys.raw(value, widget.timeZone());
    }
}
