package dev.dashboards.renderers;

import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the time buckets in which nothing happened, so that a line does not jump over them. */
record TimeAxis(TimeBucket bucket, ZoneId zone) {

    /**
     * Every bucket of the period, or from the first key to the last if there is no period or it has more buckets than
     * a chart can show. A result longer than a chart can show is incomplete past that length.
     *
     * @param keys in order, null last
     */
    List<@Nullable Object> fill(List<@Nullable Object> keys, @Nullable Period period) {
        List<Object> empties = period == null ? List.of() : between(period.from(), period.to());
        List<Instant> starts =
                keys.stream().filter(Objects::nonNull).map(this::startOf).toList();
        if (period == null || empties.size() > ChartRenderer.MAX_BUCKETS) {
            empties = starts.isEmpty() ? List.of() : between(starts.get(0), starts.get(starts.size() - 1));
        }
        Set<@Nullable Object> axis = new TreeSet<>(ValueOrder::compare);
        axis.addAll(keys);
        axis.addAll(empties);
        return new ArrayList<>(axis);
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
