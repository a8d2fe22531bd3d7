package dev.dashboards.application.internal.query.plan;

import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanCost;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Puts each aggregate into the scan to which it adds least, or else into one of its own. Costs are counted in rows that
 * take as long to read, and were measured on PostgreSQL.
 */
public record Planner(Dataset dataset, Estimates estimates) {
    /**
     * Past about this many, PostgreSQL's default {@code work_mem} no longer holds them, and a scan takes twice as long.
     */
    static final int MAX_CELLS = 12_000;

    /** These cost about as much as the statements that they replace, even on a small table, and they answer clicks. */
    private static final int FREE_CELLS = 5_000;

    private static final int MAX_AGGREGATES = 50;
    private static final double PER_STATEMENT = 10_000;
    private static final double PER_CELL = 50;
    private static final double PER_ROW_AND_KEY = 0.4;
    private static final double PER_ROW_AND_PART = 0.15;

    /**
     * What to run for some aggregates.
     *
     * @param scan empty for one aggregate that the database had better order and cut itself
     */
    public record Step(List<ScopedAggregate> aggregates, Optional<Scan> scan) {
        public static Step alone(ScopedAggregate aggregate) {
            return new Step(List.of(aggregate), Optional.empty());
        }
    }

    /** Whether one aggregate by itself could be worth a scan, which answers later clicks too. */
    public static boolean isWorthScanning(ScopedAggregate aggregate) {
        return !aggregate.keys().isEmpty()
                && (!aggregate.isRanked() || aggregate.request().series().isPresent());
    }

    /** Coarse aggregates go first, so that a key with many values does not take the place of several with few. */
    public List<Step> plan(List<ScopedAggregate> aggregates) {
        List<SharedScan> sharedScans = new ArrayList<>();
        aggregates.stream()
                .sorted(Comparator.comparingDouble(aggregate -> cellsOf(alone(aggregate))))
                .forEachOrdered(aggregate -> {
                    int best = -1;
                    double leastAdded = costOf(alone(aggregate));
                    for (int i = 0; i < sharedScans.size(); i++) {
                        SharedScan joined = sharedScans.get(i).with(aggregate);
                        if (joined.aggregates().size() <= MAX_AGGREGATES && cellsOf(joined) <= MAX_CELLS) {
                            double added = costOf(joined) - costOf(sharedScans.get(i));
                            if (added < leastAdded) {
                                best = i;
                                leastAdded = added;
                            }
                        }
                    }
                    if (best < 0) {
                        sharedScans.add(alone(aggregate));
                    } else {
                        sharedScans.set(best, sharedScans.get(best).with(aggregate));
                    }
                });
        return sharedScans.stream().map(this::stepOf).toList();
    }

    /** The limit leaves room for an estimate that is a little low. */
    private Step stepOf(SharedScan shared) {
        ScopedAggregate first = shared.aggregates().get(0);
        boolean isScan = shared.aggregates().size() > 1
                || (isWorthScanning(first)
                        && cellsOf(shared)
                                <= Math.min(
                                        first.request().series().isPresent()
                                                ? MAX_CELLS
                                                : first.request().limit(),
                                        MAX_CELLS));
        return isScan ? new Step(shared.aggregates(), Optional.of(shared.scan(2 * MAX_CELLS))) : Step.alone(first);
    }

    private double costOf(SharedScan shared) {
        Scan scan = shared.scan(MAX_CELLS);
        ScanCost reading = readingOf(shared);
        double perRow = PER_ROW_AND_KEY * scan.keys().size()
                + PER_ROW_AND_PART * scan.aggregates().size();
        return PER_STATEMENT
                + reading.work()
                + reading.rows() * perRow
                + PER_CELL * Math.max(0, cellsOf(shared) - FREE_CELLS);
    }

    /** Where an index finds each set's rows, reading them together saves nothing. */
    private ScanCost readingOf(SharedScan shared) {
        List<ScanCost> apart = shared.widest().stream().map(estimates::costOf).toList();
        if (apart.size() == 1) {
            return apart.get(0);
        }
        ScanCost all = estimates.costOf(shared.common());
        return new ScanCost(
                Math.min(all.rows(), apart.stream().mapToDouble(ScanCost::rows).sum()),
                Math.min(all.work(), apart.stream().mapToDouble(ScanCost::work).sum()));
    }

    /** The work bounds the cells, and not the rows, which a database without statistics puts far too low. */
    private double cellsOf(SharedScan shared) {
        List<Set<Condition>> sets = shared.widest();
        Map<Object, Double> byField = new HashMap<>();
        for (Dimension key : shared.finestKeys()) {
            var counts = sets.stream().mapToDouble(set -> Math.max(1, estimates.countValues(set, key)));
            // Two periods have different days, but much the same regions. Weeks and months of one field do not
            // multiply.
            byField.merge(
                    key instanceof DatePartKey ? key : key.field(),
                    key.type().isTemporal() ? counts.sum() : counts.max().orElseThrow(),
                    Double::sum);
        }
        return Math.min(
                byField.values().stream().reduce(1.0, (a, b) -> a * b),
                readingOf(shared).work());
    }

    private SharedScan alone(ScopedAggregate aggregate) {
        return new SharedScan(dataset, List.of(aggregate));
    }
}
