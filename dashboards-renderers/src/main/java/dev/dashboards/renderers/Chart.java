package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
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
import java.util.HashMap;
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

    ChartSnapshot draw(Groups totals, Groups cells) {
        Map<@Nullable Object, @Nullable BigDecimal> totalByKey = new LinkedHashMap<>();
        totals.all().forEach(group -> totalByKey.put(group.keys().get(0), group.value()));
        List<@Nullable Object> axis = axisFor(new ArrayList<>(totalByKey.keySet()));
        Groups.Remainder remainder = requireNonNull(totals.remainder());

        Map<@Nullable Object, Map<@Nullable Object, @Nullable BigDecimal>> largestFirst = seriesOf(cells, axis);
        int maxSeries = GroupsRequest.MAX_GROUPS / Math.max(1, axis.size());
        List<ChartSnapshot.Series> series = largestFirst.entrySet().stream()
                .limit(maxSeries)
                .sorted((a, b) -> ValueOrder.compare(a.getKey(), b.getKey()))
                .map(entry -> new ChartSnapshot.Series(
                        label(entry.getKey()),
                        raw(entry.getKey()),
                        axis.stream().map(at -> valueAt(entry.getValue(), at)).toList()))
                .toList();

        Field valueField = measure.field();
        return new ChartSnapshot(
                config.chartType(),
                key.field().name(),
                measure.aggregation(),
                measure.fieldName(),
                axis.stream()
                        .map(at -> new ChartSnapshot.Bucket(label(at), raw(at), valueAt(totalByKey, at)))
                        .toList(),
                remainder.total(),
                remainder.other(),
                measure.currency(),
                key.field().type().wireName(),
                key.field().label(widget::message),
                valueField == null ? null : valueField.label(widget::message),
                key.bucket(),
                seriesField == null ? null : seriesField.name(),
                config.stacked(),
                series,
                totals.truncated() || cells.truncated() || largestFirst.size() > maxSeries);
    }

    /** A series that the limit has cut short is left out, since its missing cells would read as zeros. */
    private static Map<@Nullable Object, Map<@Nullable Object, @Nullable BigDecimal>> seriesOf(
            Groups cells, List<@Nullable Object> axis) {
        Map<@Nullable Object, Map<@Nullable Object, @Nullable BigDecimal>> series = new LinkedHashMap<>();
        for (Groups.Group cell : cells.all()) {
            series.computeIfAbsent(cell.keys().get(1), first -> new HashMap<>())
                    .put(cell.keys().get(0), cell.value());
        }
        if (cells.truncated()) {
            Row last = cells.all().get(cells.all().size() - 1).keys();
            if (axis.stream().anyMatch(key -> ValueOrder.compare(key, last.get(0)) > 0)) {
                series.remove(last.get(1));
            }
        }
        return series;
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
