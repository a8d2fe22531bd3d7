package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.SeriesSplit;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks for a chart's buckets, series and earlier values, and lines them up along its axis. */
final class ChartBuckets {
    private final ChartLayout layout;
    private final ChartConfig config;
    private final List<WidgetMeasure> visible;
    private final KeyAxis axis;

    /** The buckets that are shown. */
    private final AggregateRequest shown;

    /**
     * Those that sequences and series are taken from. A running total needs the buckets that the limit leaves out too.
     */
    private final AggregateRequest sequence;

    private final @Nullable ChartComparison comparison;

    ChartBuckets(ChartLayout layout, Dimension key) {
        WidgetMeasures measures = layout.measures();
        this.layout = layout;
        this.config = layout.config();
        this.visible = measures.visible();
        this.axis = KeyAxis.of(key, measures.query(), layout.widget());
        SeriesSplit split = layout.seriesKey() == null
                ? null
                : new SeriesSplit(
                        layout.seriesKey(),
                        config.seriesLimit() > 0 ? config.seriesLimit() : AggregateRequest.MAX_GROUPS,
                        config.seriesLimit() > 0);
        AggregateRequest all = measures.aggregate(List.of(key))
                .having(measures.having())
                .series(split)
                .build();
        List<GroupOrder> order = orderOf(measures, key);
        boolean needsAll = ShownValues.any(visible, Show::isSequential) && (config.limit() > 0 || !order.isEmpty());
        this.shown = all.toBuilder()
                .orderBy(order)
                .limit(config.limit() > 0 ? Math.min(config.limit(), KeyAxis.MAX_BUCKETS) : KeyAxis.MAX_BUCKETS)
                .withTotal(true)
                .withOther(true)
                .series(needsAll ? null : split)
                .build();
        this.sequence = needsAll ? all : shown;
        this.comparison = layout.widget()
                .requestedComparison()
                .filter(any -> key.type().isTemporal() && layout.seriesKey() == null)
                .or(() -> config.compare().stream().findFirst())
                .map(kind -> ChartComparison.of(kind, measures, axis, layout.widget()))
                .orElse(null);
    }

    Rendering rendering() {
        List<DataRequest<?>> requests = new ArrayList<>(List.of(shown, sequence));
        if (comparison != null) {
            requests.add(comparison.request());
        }
        return Rendering.ofAll(requests, this::snapshot);
    }

    private ChartSnapshot snapshot(Rendering.Answers results) {
        AggregateResult buckets = results.to(shown);
        AggregateResult all = results.to(sequence);
        if (!sequence.equals(shown)) {
            ShownValues.requireWhole(all, visible);
        }
        var calculator = new ShownValues(visible, buckets.total());
        List<@Nullable Object> keys = keysOf(buckets);
        Map<Row, List<@Nullable BigDecimal>> plain = ShownValues.byKeys(all);
        // The two results can be of different ages.
        ShownValues.byKeys(buckets).forEach(plain::putIfAbsent);
        keys.forEach(key -> plain.putIfAbsent(Row.of(key), calculator.empty()));
        Function<Map<Row, List<@Nullable BigDecimal>>, List<List<@Nullable BigDecimal>>> alongAxis = values -> {
            Map<Row, List<@Nullable BigDecimal>> calculated =
                    calculator.of(values, plain::get, axis, 0, shown.having().isEmpty());
            return keys.stream()
                    .map(key -> requireNonNull(calculated.get(Row.of(key))))
                    .toList();
        };

        int maxSeries = AggregateRequest.MAX_GROUPS / Math.max(1, keys.size());
        // The one for all others comes last, and stays only while no series before it is dropped.
        boolean dropsSeries =
                all.series().stream().filter(series -> !series.isOther()).count() > maxSeries;
        List<ChartSnapshot.Series> series = all.series().stream()
                .limit(dropsSeries ? maxSeries : maxSeries + 1L)
                .sorted(Comparator.comparing(AggregateResult.Series::isOther)
                        .thenComparing((a, b) -> ValueOrder.compare(a.key(), b.key())))
                .map(line -> {
                    Map<Row, List<@Nullable BigDecimal>> cells = new HashMap<>(line.values());
                    List<@Nullable BigDecimal> empty = calculator.empty();
                    plain.keySet().forEach(bucket -> cells.putIfAbsent(bucket, empty));
                    return layout.series(line, alongAxis.apply(cells));
                })
                .toList();

        boolean truncated = (buckets.truncated() && keys.size() != config.limit())
                || dropsSeries
                || (all.seriesTruncated() && config.seriesLimit() == 0);
        return layout.snapshot(
                buckets,
                keys,
                alongAxis.apply(plain),
                series,
                comparison == null ? null : comparison.align(keys, results.to(comparison.request())),
                truncated);
    }

    /** Empty buckets are filled in only where none has been left out, and the axis is in the order of its keys. */
    private List<@Nullable Object> keysOf(AggregateResult buckets) {
        List<@Nullable Object> keys =
                ShownValues.keysAt(ShownValues.byKeys(buckets).keySet(), 0);
        GroupOrder first = shown.order().isEmpty()
                ? new GroupOrder.ByKey(0, false)
                : shown.order().get(0);
        if (config.limit() > 0 || !shown.having().isEmpty() || !(first instanceof GroupOrder.ByKey)) {
            return keys;
        }
        List<@Nullable Object> filled = axis.fill(keys);
        filled.sort((a, b) -> ValueOrder.compare(a, b, first.descending()));
        return filled;
    }

    /** Empty for the plain order of the keys. */
    private List<GroupOrder> orderOf(WidgetMeasures measures, Dimension key) {
        if (config.sort().isEmpty()) {
            return config.limit() > 0
                    ? List.of(new GroupOrder.ByMeasure(visible.get(0).expression(), true))
                    : List.of();
        }
        List<GroupOrder> order = config.sort().stream()
                .map(sort -> measures.named(sort.name())
                        .<GroupOrder>map(measure -> new GroupOrder.ByMeasure(measure.expression(), sort.descending()))
                        .orElseGet(() -> {
                            if (!sort.name().equalsIgnoreCase("key")
                                    && !sort.name().equalsIgnoreCase(key.field().name())) {
                                throw new FieldRef("sort", sort.name())
                                        .invalid("is neither key nor one of the chart's measures");
                            }
                            return new GroupOrder.ByKey(0, sort.descending());
                        }))
                .toList();
        return order.get(0).equals(new GroupOrder.ByKey(0, false)) ? List.of() : order;
    }
}
