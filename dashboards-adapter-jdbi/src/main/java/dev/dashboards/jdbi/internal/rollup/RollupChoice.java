package dev.dashboards.jdbi.internal.rollup;

import dev.dashboards.jdbi.internal.duckdb.Micros;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;

/**
 * A rollup that fits a statement.
 *
 * @param cost about how many rows it and its split slots have, for all tenants
 */
public record RollupChoice(Rollup rollup, List<SplitSlot> splitSlots, double cost) {
    private static final double MICROS_PER_YEAR = 365.0 * Micros.DAY;

    /** The cheapest of those that fit, in a copy of so many rows. */
    public static Optional<RollupChoice> best(
            Demand demand, List<Rollup> rollups, long rows, NavigableSet<Integer> years) {
        return rollups.stream()
                .flatMap(rollup -> demand
                        .slotsSplitIn(rollup.shape(), years)
                        .map(split -> new RollupChoice(rollup, split, rollup.rows() + rows * shareOf(split, years)))
                        .stream())
                .min(Comparator.comparingDouble(RollupChoice::cost));
    }

    private static double shareOf(List<SplitSlot> slots, Set<Integer> years) {
        return slots.stream().mapToDouble(slot -> slot.end() - slot.start()).sum()
                / (Math.max(1, years.size()) * MICROS_PER_YEAR);
    }
}
