package dev.dashboards.application.internal.query.aggregate;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.memory.Tests;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.internal.data.Part;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers an aggregate from a finer one. */
public final class RollUp {
    private RollUp() {}

    /** Empty unless the tally is complete and holds all that the answer takes. */
    public static Optional<Groups> of(Tally tally, ScopedAggregate need) {
        Scan scan = tally.scan();
        List<Integer> keyIndexes = need.request().keys().stream()
                .map(key -> indexOf(scan.keys(), fine -> KeyRefinement.refines(fine, key)))
                .toList();
        if (!tally.isComplete()
                || keyIndexes.contains(-1)
                || !need.conditions().containsAll(scan.scope().conditions())
                || scan.anyOf().stream().noneMatch(need.conditions()::containsAll)) {
            return Optional.empty();
        }
        Set<Condition> further =
                ScopedAggregate.without(need.conditions(), scan.scope().conditions());
        return scan.parts().stream()
                .map(Part::conditions)
                .distinct()
                .filter(own -> further.containsAll(own) && scan.parts().containsAll(need.partsWhere(own)))
                .flatMap(own -> testOf(scan, ScopedAggregate.without(further, own))
                        .map(test -> add(tally, need.request(), own, test, keyIndexes))
                        .stream())
                .findFirst();
    }

    /** Empty if the keys cannot tell for one of the conditions. */
    private static Optional<Predicate<Row>> testOf(Scan scan, Set<Condition> conditions) {
        List<Predicate<Row>> tests = new ArrayList<>();
        for (Condition condition : conditions) {
            Function<GroupKey, Optional<Condition>> translation =
                    key -> KeyRefinement.translate(condition, key, scan.scope().zone());
            int index = indexOf(scan.keys(), key -> translation.apply(key).isPresent());
            if (index < 0) {
                return Optional.empty();
            }
            Condition translated = translation.apply(scan.keys().get(index)).orElseThrow();
            tests.add(keys -> Tests.passes(keys.get(index), translated));
        }
        return Optional.of(keys -> tests.stream().allMatch(test -> test.test(keys)));
    }

    private static Groups add(
            Tally tally, GroupsRequest request, Set<Condition> own, Predicate<Row> test, List<Integer> keyIndexes) {
        List<Part> parts = tally.scan().parts();
        List<Integer> partIndexes =
                Part.of(request.measure(), own).stream().map(parts::indexOf).toList();
        int rowsIndex = parts.indexOf(Part.rows(own));
        var totals = new GroupAccumulator(request);
        for (Tally.Cell cell : tally.cells()) {
            if (test.test(cell.keys())
                    && (rowsIndex < 0
                            || requireNonNull(cell.values().get(rowsIndex)).signum() > 0)) {
                List<@Nullable Object> keys = new ArrayList<>(keyIndexes.size());
                for (int i = 0; i < keyIndexes.size(); i++) {
                    keys.add(KeyRefinement.coarsen(
                            cell.keys().get(keyIndexes.get(i)), request.keys().get(i)));
                }
                totals.add(
                        new Row(keys),
                        partIndexes.stream().map(cell.values()::get).toList());
            }
        }
        return totals.groups();
    }

    private static int indexOf(List<GroupKey> keys, Predicate<GroupKey> fits) {
        return IntStream.range(0, keys.size())
                .filter(i -> fits.test(keys.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
