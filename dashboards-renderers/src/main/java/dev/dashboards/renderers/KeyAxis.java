package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.render.MeasureSpec;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a key takes in order. Time buckets and bins have places between them, in which nothing happened.
 *
 * @param range the period, if it narrows the key's field
 */
record KeyAxis(Dimension key, ZoneId zone, @Nullable Period range) {
    static final int MAX_BUCKETS = 5_000;

    /** No window reaches across a longer gap, so it need not be counted out. */
    private static final long LONGEST_GAP = MeasureSpec.MAX_WINDOW + 1;

    static KeyAxis of(Dimension key, WidgetQuery query, WidgetContext widget) {
        return new KeyAxis(
                key,
                widget.timeZone(),
                query.timeField()
                        .filter(key.field()::equals)
                        .flatMap(time -> widget.period())
                        .orElse(null));
    }

    /**
     * Fills the gaps between the keys, and from them to the ends of the period. Where a chart cannot show all of those
     * buckets, the longest gaps stay open, so that filling never costs a bucket that has data.
     *
     * @return in order, null last
     */
    List<@Nullable Object> fill(Collection<@Nullable Object> keys) {
        NavigableSet<@Nullable Object> axis = new TreeSet<>(ValueOrder::compare);
        axis.addAll(keys);
        for (Gap gap : gapsOf(axis).stream()
                .sorted(Comparator.comparingLong(Gap::length))
                .toList()) {
            if (axis.size() + gap.length() > MAX_BUCKETS) {
                break;
            }
            LongStream.range(0, gap.length()).forEach(step -> axis.add(plus(gap.first(), step)));
        }
        return new ArrayList<>(axis);
    }

    /** Each key's place in the order of keys, from 0. If {@code countsGaps}, the empty buckets take places too. */
    Map<@Nullable Object, Integer> places(Collection<@Nullable Object> keys, boolean countsGaps) {
        NavigableSet<@Nullable Object> ordered = new TreeSet<>(ValueOrder::compare);
        ordered.addAll(keys);
        Deque<Gap> gaps = new ArrayDeque<>(countsGaps ? gapsOf(ordered) : List.of());
        Map<@Nullable Object, Integer> places = new HashMap<>();
        int next = 0;
        for (Object value : ordered) {
            while (!gaps.isEmpty() && ValueOrder.compare(gaps.element().first(), value) < 0) {
                next += (int) Math.min(gaps.remove().length(), LONGEST_GAP);
            }
            places.put(value, next++);
        }
        return places;
    }

    /** Null unless the key is a time bucket. */
    @Nullable
    TimeBucket bucket() {
        return key instanceof GroupKey time ? time.bucket() : null;
    }

    ZonedDateTime startOf(Object time) {
        return time instanceof LocalDate day ? day.atStartOfDay(zone) : ((Instant) time).atZone(zone);
    }

    private record Gap(Object first, long length) {}

    private List<Gap> gapsOf(NavigableSet<@Nullable Object> keys) {
        List<Gap> gaps = new ArrayList<>();
        if (bucket() == null && !(key instanceof BinKey)) {
            return gaps;
        }
        Object next = range == null ? null : key.keyOf(range.from(), zone);
        for (Object value : keys) {
            if (value != null) {
                if (next != null) {
                    gaps.add(new Gap(next, steps(next, value)));
                }
                next = plus(value, 1);
            }
        }
        if (range != null && next != null) {
            gaps.add(new Gap(
                    next, steps(next, requireNonNull(key.keyOf(range.to().minusNanos(1), zone))) + 1));
        }
        gaps.removeIf(gap -> gap.length() <= 0);
        return gaps;
    }

    private Object plus(Object value, long steps) {
        return requireNonNull(key.keyOf(
                key instanceof BinKey bins
                        ? ((BigDecimal) value).add(bins.width().multiply(BigDecimal.valueOf(steps)))
                        : requireNonNull(bucket()).plus(startOf(value), steps).toInstant(),
                zone));
    }

    private long steps(Object from, Object to) {
        return key instanceof BinKey bins
                ? ((BigDecimal) to)
                        .subtract((BigDecimal) from)
                        .divide(bins.width(), 0, RoundingMode.FLOOR)
                        .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                        .longValue()
                : requireNonNull(bucket()).between(startOf(from), startOf(to));
    }
}
