package dev.dashboards.renderers;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodComparison;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earlier value that belongs beside each of a chart's buckets. A time bucket gets the one as far back as the
 * earlier window is, and any other key gets itself.
 *
 * @param windows null for a chart of all time, whose earlier year is among its own buckets
 */
record ChartComparison(
        ComparisonKind kind,
        @Nullable PeriodComparison windows,
        List<WidgetMeasure> measures,
        KeyAxis axis,
        AggregateRequest request) {
    private static final int WEEKS_PER_YEAR = 52;

    /** For each bucket, its earlier key and values. Both are null where the earlier window has no such bucket. */
    record Aligned(ChartSnapshot.Comparison description, List<@Nullable List<@Nullable BigDecimal>> values) {}

    /** Null if there is nothing to compare with. */
    static @Nullable ChartComparison of(
            ComparisonKind kind, WidgetMeasures measures, KeyAxis axis, WidgetContext widget) {
        List<WidgetMeasure> visible = measures.visible();
        AggregateRequest all = measures.aggregate(List.of(axis.key()))
                .withTotal(ShownValues.any(visible, Show.SHARE_OF_TOTAL::equals))
                .build();
        PeriodComparison windows = widget.comparison(all, kind).orElse(null);
        if (axis.key().type() == ColumnType.TIMESTAMP && axis.bucket() == null) {
            return null;
        }
        if (windows != null) {
            return new ChartComparison(
                    kind,
                    windows,
                    visible,
                    new KeyAxis(axis.key(), axis.zone(), axis.range() == null ? null : windows.earlier()),
                    all.previous(kind));
        }
        boolean isAllTime =
                widget.period().isEmpty() || measures.query().timeField().isEmpty();
        return isAllTime
                        && kind == ComparisonKind.PREVIOUS_YEAR
                        && axis.key().type().isTemporal()
                ? new ChartComparison(kind, null, visible, axis, all)
                : null;
    }

    Aligned align(List<@Nullable Object> keys, AggregateResult earlier) {
        ShownValues.requireWhole(earlier, measures);
        var calculator = new ShownValues(measures, earlier.total());
        Map<Row, List<@Nullable BigDecimal>> plain = ShownValues.byKeys(earlier);
        Object firstKey = earlier.groups().isEmpty()
                ? null
                : earlier.groups().get(0).keys().get(0);
        List<@Nullable Row> matches = new ArrayList<>();
        for (Object key : keys) {
            Row match = matchOf(key, firstKey);
            // Past the limit of groups, a bucket that is missing may well have rows.
            matches.add(match != null && earlier.truncated() && !plain.containsKey(match) ? null : match);
        }
        matches.stream().filter(Objects::nonNull).forEach(match -> plain.putIfAbsent(match, calculator.empty()));
        Map<Row, List<@Nullable BigDecimal>> shown = calculator.of(plain, plain::get, axis, 0, true);
        return new Aligned(
                new ChartSnapshot.Comparison(
                        kind,
                        windows == null ? null : windows.earlier().from(),
                        windows == null ? null : windows.earlier().to(),
                        matches.stream()
                                .<@Nullable Object>map(
                                        match -> match == null ? null : Keys.raw(match.get(0), axis.zone()))
                                .toList()),
                matches.stream()
                        .<@Nullable List<@Nullable BigDecimal>>map(match -> match == null ? null : shown.get(match))
                        .toList());
    }

    private @Nullable Row matchOf(@Nullable Object key, @Nullable Object firstKey) {
        if (key == null || !axis.key().type().isTemporal()) {
            return windows == null ? null : Row.of(key);
        }
        TimeBucket bucket = requireNonNullElse(axis.bucket(), TimeBucket.DAY);
        ZonedDateTime start = earlierStart(axis.startOf(key), bucket);
        if (start == null) {
            return null;
        }
        Object match = bucket == TimeBucket.HOUR ? start.toInstant() : start.toLocalDate();
        Period window = axis.range();
        boolean isOutside = windows == null
                ? ValueOrder.compare(match, firstKey) < 0
                : window != null
                        && !(start.toInstant().isBefore(window.to())
                                && bucket.after(start).toInstant().isAfter(window.from()));
        return isOutside ? null : Row.of(match);
    }

    /** A year back, a day keeps its date, so 29 February has no match. */
    private @Nullable ZonedDateTime earlierStart(ZonedDateTime start, TimeBucket bucket) {
        if (kind == ComparisonKind.PREVIOUS_YEAR && bucket != TimeBucket.WEEK) {
            ZonedDateTime earlier = bucket.startOf(start.minusYears(1));
            return earlier.getDayOfMonth() == start.getDayOfMonth() ? earlier : null;
        }
        return bucket.plus(
                start,
                windows == null
                        ? -WEEKS_PER_YEAR
                        : bucket.between(
                                windows.current().from().atZone(axis.zone()),
                                windows.earlier().from().atZone(axis.zone())));
    }
}
