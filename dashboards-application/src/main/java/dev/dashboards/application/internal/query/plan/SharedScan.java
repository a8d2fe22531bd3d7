package dev.dashboards.application.internal.query.plan;

import dev.dashboards.application.internal.query.aggregate.KeyRefinement;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.internal.data.Part;
import dev.dashboards.domain.internal.data.Scan;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Aggregates on one base that share a scan. */
public record SharedScan(Dataset base, List<ScopedAggregate> needs) {
    public SharedScan with(ScopedAggregate need) {
        return new SharedScan(
                base, Stream.concat(needs.stream(), Stream.of(need)).toList());
    }

    /** The needs' sets of conditions, without those whose rows another's take in. */
    public List<Set<Condition>> widest() {
        return withoutCovered(
                needs.stream().map(ScopedAggregate::conditions), (wide, narrow) -> narrow.containsAll(wide));
    }

    public Set<Condition> common() {
        Set<Condition> common = new LinkedHashSet<>(needs.get(0).conditions());
        needs.forEach(need -> common.retainAll(need.conditions()));
        return common;
    }

    public List<GroupKey> finestKeys() {
        return withoutCovered(needs.stream().flatMap(need -> need.request().keys().stream()), KeyRefinement::refines);
    }

    /** A condition on a plain key needs no part of its own: the cells that fail it are left out afterwards. */
    public Scan scan(int limit) {
        Set<Condition> common = common();
        List<GroupKey> keys = finestKeys();
        Predicate<Condition> isToldByKey = condition -> keys.stream()
                .anyMatch(key -> key.bucket() == null
                        && KeyRefinement.translate(condition, key, base.zone()).isPresent());
        List<Part> parts = needs.stream()
                .flatMap(need -> {
                    Set<Condition> own = ScopedAggregate.without(need.conditions(), common);
                    own.removeIf(isToldByKey);
                    return need.partsWhere(own).stream();
                })
                .distinct()
                .toList();
        return new Scan(
                base.scope(common),
                widest().stream()
                        .map(set -> ScopedAggregate.without(set, common))
                        .toList(),
                keys,
                parts,
                limit);
    }

    private static <T> List<T> withoutCovered(Stream<T> items, BiPredicate<T, T> covers) {
        List<T> all = items.distinct().toList();
        return all.stream()
                .filter(item -> all.stream().noneMatch(other -> !other.equals(item) && covers.test(other, item)))
                .toList();
    }
}
