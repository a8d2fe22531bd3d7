package dev.dashboards.jdbi.internal.rollup;

import dev.dashboards.jdbi.internal.duckdb.Micros;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;

/**
 * What a statement needs of a rollup.
 *
 * @param shape the coarsest rollup that would do. It has months for a time that is only tested
 * @param groupedTimes those of its times that the statement groups by, and which must therefore fit its zone
 * @param bounds by column, the instants in {@link Micros} at which a test on a time can change its result
 */
public record Demand(RollupShape shape, Set<String> groupedTimes, Map<String, Set<Long>> bounds) {
    /** Each takes a scan of its own. */
    private static final int MAX_SPLIT_SLOTS = 12;

    /** The slots that must be read from the copy's rows beside a rollup; empty if the rollup does not fit. */
    public Optional<List<SplitSlot>> slotsSplitIn(RollupShape rollup, NavigableSet<Integer> years) {
        if (!rollup.keys().containsAll(shape.keys())
                || !rollup.aggregates().containsAll(shape.aggregates())
                || !rollup.groupedColumns().containsAll(shape.times().keySet())
                || !shape.times().entrySet().stream()
                        .allMatch(time -> !groupedTimes.contains(time.getKey())
                                || rollup.tellsApart(time.getKey(), time.getValue(), years))) {
            return Optional.empty();
        }
        List<SplitSlot> split = new ArrayList<>();
        rollup.times()
                .forEach((column, slots) -> split.addAll(slots.splitBy(bounds.getOrDefault(column, Set.of()), column)));
        return split.size() <= MAX_SPLIT_SLOTS ? Optional.of(split) : Optional.empty();
    }
}
