package dev.dashboards.renderers;

import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the time buckets in which nothing happened, so that a line does not jump over them. */
record TimeAxis(TimeBucket bucket, ZoneId zone) {

    /**
     * Fills the gaps between the keys, and from them to the ends of the period. Where a chart cannot show all of those
     * buckets, the longest gaps stay open, so that filling never costs a bucket that has data.
     *
     * @param keys in order, null last
     */
    List<@Nullable Object> fill(List<@Nullable Object> keys, @Nullable Period period) {
        Set<@Nullable Object> axis = new TreeSet<>(ValueOrder::compare);
        axis.addAll(keys);
        for (Gap gap : shortestFirst(keys, period)) {
            List<Object> empties = between(gap.from(), gap.to());
            if (axis.size() + empties.size() > ChartRenderer.MAX_BUCKETS) {
                break;
            }
            axis.addAll(empties);
        }
        return new ArrayList<>(axis);
    }

    private record Gap(Instant from, Instant to) {}

    private List<Gap> shortestFirst(List<@Nullable Object> keys, @Nullable Period period) {
        List<Gap> gaps = new ArrayList<>();
        Instant from = period == null ? null : period.from();
        for (Instant start :
                keys.stream().filter(Objects::nonNull).map(this::startOf).toList()) {
            if (from != null && from.isBefore(start)) {
                gaps.add(new Gap(from, start));
            }
            from = bucket.after(start.atZone(zone)).toInstant();
        }
        if (period != null && from != null && from.isBefore(period.to())) {
            gaps.add(new Gap(from, period.to()));
        }
        gaps.sort(Comparator.comparing(gap -> Duration.between(gap.from(), gap.to())));
        return gaps;
    }

    private List<Object> between(Instant from, Instant to) {
        return Stream.iterate(
                        bucket.startOf(from.atZone(zone)),
                        start -> start.toInstant().isBefore(to),
                        bucket::after)
                .limit(ChartRenderer.MAX_BUCKETS + 1)
                .<Object>map(start -> bucket == TimeBucket.HOUR ? start.toInstant() : start.toLocalDate())
                .toList();
    }

    private Instant startOf(Object key) {
        return key instanceof LocalDate day ? Times.midnight(day, zone) : (Instant) key;
    }
}
