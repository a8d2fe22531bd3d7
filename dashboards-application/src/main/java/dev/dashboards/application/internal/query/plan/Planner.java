package dev.dashboards.application.internal.query.plan;

import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.ScanCost;
import dev.dashboards.domain.query.Field;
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
public record Planner(Dataset base, Estimates estimates) {
    /**
     * Past about this many, PostgreSQL's default {@code work_mem} no longer holds them, and a scan takes twice as long.
     */
    static final int MAX_CELLS = 12_000;

    /** These cost about as much as the statements that they replace, even on a small table, and they answer clicks. */
    private static final int FREE_CELLS = 5_000;

    private static final int MAX_NEEDS = 50;
    private static final double PER_STATEMENT = 10_000;
    private static final double PER_CELL = 50;
    private static final double PER_ROW_AND_KEY = 0.4;
    private static final double PER_ROW_AND_PART = 0.15;

    /**
     * What to run for some aggregates.
     *
     * @param scan empty for one aggregate that the database had better order and cut itself
     */
    public record Step(List<ScopedAggregate> needs, Optional<Scan> scan) {
        public static Step alone(ScopedAggregate need) {
            return new Step(List.of(need), Optional.empty());
        }
    }

    /** Whether one aggregate by itself could be worth a tally, which answers later clicks too. */
    public static boolean mayTally(ScopedAggregate need) {
        return need.request().top() == 0 && !need.request().keys().isEmpty();
    }

    /** Coarse aggregates go first, so that a key with many values does not take the place of several with few. */
    public List<Step> plan(List<ScopedAggregate> needs) {
        List<SharedScan> bundles = new ArrayList<>();
        needs.stream()
                .sorted(Comparator.comparingDouble(need -> cellsOf(alone(need))))
                .forEachOrdered(need -> {
                    int best = -1;
                    double leastAdded = costOf(alone(need));
                    for (int i = 0; i < bundles.size(); i++) {
                        SharedScan joined = bundles.get(i).with(need);
                        if (joined.needs().size() <= MAX_NEEDS && cellsOf(joined) <= MAX_CELLS) {
                            double added = costOf(joined) - costOf(bundles.get(i));
                            if (added < leastAdded) {
                                best = i;
                                leastAdded = added;
                            }
                        }
                    }
                    if (best < 0) {
                        bundles.add(alone(need));
                    } else {
                        bundles.set(best, bundles.get(best).with(need));
                    }
                });
        return bundles.stream().map(this::stepOf).toList();
    }

    /** The limit leaves room for an estimate that is a little low. */
    private Step stepOf(SharedScan bundle) {
        ScopedAggregate first = bundle.needs().get(0);
        boolean tallies = bundle.needs().size() > 1
                || (mayTally(first)
                        && cellsOf(bundle) <= Math.min(first.request().limit(), MAX_CELLS));
        return tallies ? new Step(bundle.needs(), Optional.of(bundle.scan(2 * MAX_CELLS))) : Step.alone(first);
    }

    private double costOf(SharedScan bundle) {
        Scan scan = bundle.scan(MAX_CELLS);
        ScanCost reading = readingOf(bundle);
        double perRow = PER_ROW_AND_KEY * scan.keys().size()
                + PER_ROW_AND_PART * scan.parts().size();
        return PER_STATEMENT
                + reading.work()
                + reading.rows() * perRow
                + PER_CELL * Math.max(0, cellsOf(bundle) - FREE_CELLS);
    }

    /** Where an index finds each set's rows, reading them together saves nothing. */
    private ScanCost readingOf(SharedScan bundle) {
        List<ScanCost> apart = bundle.widest().stream().map(estimates::costOf).toList();
        if (apart.size() == 1) {
            return apart.get(0);
        }
        ScanCost all = estimates.costOf(bundle.common());
        return new ScanCost(
                Math.min(all.rows(), apart.stream().mapToDouble(ScanCost::rows).sum()),
                Math.min(all.work(), apart.stream().mapToDouble(ScanCost::work).sum()));
    }

    /** The work bounds the cells, and not the rows, which a database without statistics puts far too low. */
    private double cellsOf(SharedScan bundle) {
        List<Set<Condition>> sets = bundle.widest();
        Map<Field, Double> byField = new HashMap<>();
        for (GroupKey key : bundle.finestKeys()) {
            var counts = sets.stream().mapToDouble(set -> Math.max(1, estimates.countValues(set, key)));
            // Two periods have different days, but much the same regions. Weeks and months of one field do not
            // multiply.
            byField.merge(
                    key.field(),
                    key.field().type().isTemporal()
                            ? counts.sum()
                            : counts.max().orElseThrow(),
                    Double::sum);
        }
        return Math.min(
                byField.values().stream().reduce(1.0, (a, b) -> a * b),
                readingOf(bundle).work());
    }

    private SharedScan alone(ScopedAggregate need) {
        return new SharedScan(base, List.of(need));
    }
}
