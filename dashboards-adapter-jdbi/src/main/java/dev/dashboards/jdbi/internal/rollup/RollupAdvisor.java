package dev.dashboards.jdbi.internal.rollup;

import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.jdbi.internal.rollup.TimeSlots.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Chooses the rollup to build for a demand. It prefers one that serves more than was asked: with the query's time by day,
 * for other periods, and with the keys of other small rollups, for clicks on those.
 *
 * @param rows how many the copy has
 * @param minGain how many times fewer rows a new rollup must take to read than the demand takes now
 */
public record RollupAdvisor(List<Rollup> existing, long rows, NavigableSet<Integer> years, double minGain) {
    /** DuckDB groups so many rows in a few milliseconds, so a smaller rollup would not be noticed. */
    public static final long SMALL_ROWS = 100_000;

    private static final int MAX_MERGES = 3;

    /**
     * The shapes to choose from, best first.
     *
     * @param period the shape that a change of period would need
     */
    public List<RollupShape> candidates(Demand demand, RollupShape period) {
        RollupShape withPeriod = demand.shape().mergedWith(period).orElseThrow();
        RollupShape byDay = generous(withPeriod, Unit.DAY);
        Stream<RollupShape> merged = existing.stream()
                .filter(rollup -> rollup.rows() <= SMALL_ROWS)
                .sorted(Comparator.comparingLong(Rollup::rows).reversed())
                .flatMap(rollup -> byDay.mergedWith(rollup.shape()).stream())
                .limit(MAX_MERGES);
        return Stream.concat(
                        merged,
                        Stream.of(byDay, generous(withPeriod, Unit.MONTH), generous(demand.shape(), Unit.MONTH)))
                .distinct()
                .toList();
    }

    /** The first that is small, or else the cheapest; empty if none is worth having. The candidates have estimated sizes. */
    public Optional<Rollup> choose(Demand demand, List<Rollup> candidates) {
        double now = RollupChoice.best(demand, existing, rows, years)
                .map(RollupChoice::cost)
                .orElse((double) rows);
        List<RollupChoice> worthwhile = candidates.stream()
                .flatMap(candidate -> RollupChoice.best(demand, List.of(candidate), rows, years).stream())
                .filter(choice -> choice.cost() * minGain <= now)
                .toList();
        return worthwhile.stream()
                .filter(choice -> choice.rollup().rows() <= SMALL_ROWS)
                .findFirst()
                .or(() -> worthwhile.stream().min(Comparator.comparingDouble(RollupChoice::cost)))
                .map(RollupChoice::rollup);
    }

    /** The rollups that a new one makes needless, since it can answer for them nearly as fast. */
    public List<Rollup> replacedBy(Rollup added) {
        return existing.stream()
                .filter(old -> added.rows() <= Math.max(SMALL_ROWS, 2 * old.rows())
                        && added.shape().covers(old.shape(), years))
                .toList();
    }

    /** With the count beside each sum, so that it has averages too. */
    private static RollupShape generous(RollupShape shape, Unit unit) {
        SortedMap<String, TimeSlots> times = new TreeMap<>(shape.times());
        times.replaceAll((column, slots) -> slots.noCoarserThan(unit));
        SortedSet<StoredAggregate> aggregates = new TreeSet<>(shape.aggregates());
        shape.aggregates().stream()
                .filter(part -> part.function() == AggregateFunction.SUM)
                .forEach(sum -> aggregates.add(new StoredAggregate(AggregateFunction.COUNT_VALUES, sum.column())));
        return new RollupShape(shape.keys(), times, aggregates);
    }
}
