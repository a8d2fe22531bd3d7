package dev.dashboards.application.internal.query.aggregate;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works an aggregate out from a scan with finer keys or more rows. */
public final class RollUp {
    private RollUp() {}

    /** Empty unless the scan is complete, holds all that the aggregate takes, and its parts can be merged. */
    public static Optional<GroupAccumulator> of(ScanResult result, ScopedAggregate aggregate) {
        Scan scan = result.scan();
        List<Integer> keyIndexes = aggregate.keys().stream()
                .map(key -> indexOf(scan.keys(), fine -> KeyRefinement.refines(fine, key)))
                .toList();
        if (!result.isComplete()
                || keyIndexes.contains(-1)
                || !aggregate.isMergeable()
                || !Implication.covers(scan.scope().conditions(), aggregate.conditions())
                || scan.anyOf().stream().noneMatch(wide -> Implication.covers(wide, aggregate.conditions()))) {
            return Optional.empty();
        }
        // Each further condition is either one of the parts' own, or is tested on the keys of each cell.
        Set<Condition> further =
                ScopedAggregate.without(aggregate.conditions(), scan.scope().conditions());
        return scan.aggregates().stream()
                .map(part ->
                        part.conditions().stream().filter(further::contains).collect(Collectors.toSet()))
                .distinct()
                .filter(own -> scan.aggregates().containsAll(aggregate.partsWhere(own)))
                .flatMap(own -> testOf(scan, ScopedAggregate.without(further, own))
                        .map(test -> merge(result, aggregate, own, test, keyIndexes))
                        .stream())
                .findFirst();
    }

    /** Empty if the keys cannot tell for one of the conditions. */
    private static Optional<Predicate<Row>> testOf(Scan scan, Set<Condition> conditions) {
        List<Predicate<Row>> tests = new ArrayList<>();
        for (Condition condition : conditions) {
            Function<Dimension, Optional<Condition>> translation =
                    key -> KeyRefinement.translate(condition, key, scan.scope().zone());
            int index = indexOf(scan.keys(), key -> translation.apply(key).isPresent());
            if (index < 0) {
                return Optional.empty();
            }
            Condition translated = translation.apply(scan.keys().get(index)).orElseThrow();
            tests.add(keys -> translated.matches(keys.get(index)));
        }
        return Optional.of(keys -> tests.stream().allMatch(test -> test.test(keys)));
    }

    private static GroupAccumulator merge(
            ScanResult result,
            ScopedAggregate aggregate,
            Set<Condition> own,
            Predicate<Row> test,
            List<Integer> keyIndexes) {
        Scan scan = result.scan();
        List<Dimension> wantedKeys = aggregate.keys();
        List<Integer> partIndexes = aggregate.parts().stream()
                .map(part -> scan.aggregates().indexOf(part.where(own)))
                .toList();
        int countIndex = scan.aggregates().indexOf(AggregateCall.COUNT.where(own));
        var groups = new GroupAccumulator(aggregate.request());
        for (ScanResult.Cell cell : result.cells()) {
            if (test.test(cell.keys())
                    && (countIndex < 0
                            || requireNonNullElse(cell.values().get(countIndex), BigDecimal.ZERO)
                                            .signum()
                                    > 0)) {
                List<@Nullable Object> keys = new ArrayList<>(keyIndexes.size());
                for (int i = 0; i < keyIndexes.size(); i++) {
                    int index = keyIndexes.get(i);
                    keys.add(KeyRefinement.coarsen(
                            cell.keys().get(index), scan.keys().get(index), wantedKeys.get(i)));
                }
                groups.add(
                        new Row(keys),
                        partIndexes.stream().map(cell.values()::get).toList());
            }
        }
        return groups;
    }

    private static int indexOf(List<Dimension> keys, Predicate<Dimension> fits) {
        return IntStream.range(0, keys.size())
                .filter(i -> fits.test(keys.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
