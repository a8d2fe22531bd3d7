package dev.dashboards.jdbi.internal.rollup;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a rollup groups by and holds, by the names of the copy's columns.
 *
 * @param keys the columns that it groups by value, with the tenant if there is one
 * @param times the columns that it groups by slot; none of them is among the keys
 */
public record RollupShape(
        SortedSet<String> keys, SortedMap<String, TimeSlots> times, SortedSet<StoredAggregate> aggregates) {
    public RollupShape {
        times = new TreeMap<>(times);
        times.keySet().removeAll(keys);
    }

    /** The keys, then the times. */
    public List<String> groupedColumns() {
        return Stream.concat(keys.stream(), times.keySet().stream()).toList();
    }

    /** Whether another rollup could be computed from one of this shape. */
    public boolean covers(RollupShape other, NavigableSet<Integer> years) {
        return keys.containsAll(other.keys)
                && aggregates.containsAll(other.aggregates)
                && other.times.entrySet().stream().allMatch(time -> tellsApart(time.getKey(), time.getValue(), years));
    }

    boolean tellsApart(String column, TimeSlots wanted, NavigableSet<Integer> years) {
        TimeSlots own = times.get(column);
        return keys.contains(column) || (own != null && own.refines(wanted, years));
    }

    /** The shape that covers both; empty if they cut one column by the clocks of different zones. */
    Optional<RollupShape> mergedWith(RollupShape other) {
        SortedMap<String, TimeSlots> allTimes = new TreeMap<>(times);
        for (var time : other.times.entrySet()) {
            TimeSlots own = times.getOrDefault(time.getKey(), time.getValue());
            if (!own.zone().equals(time.getValue().zone())) {
                return Optional.empty();
            }
            allTimes.put(time.getKey(), own.noCoarserThan(time.getValue().unit()));
        }
        return Optional.of(new RollupShape(union(keys, other.keys), allTimes, union(aggregates, other.aggregates)));
    }

    private static <T> SortedSet<T> union(SortedSet<T> first, SortedSet<T> second) {
        SortedSet<T> both = new TreeSet<>(first);
        both.addAll(second);
        return both;
    }
}
