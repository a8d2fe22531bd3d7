package dev.dashboards.application.internal.query.plan;

import dev.dashboards.application.internal.query.aggregate.Implication;
import dev.dashboards.application.internal.query.aggregate.KeyRefinement;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Scan;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Aggregates on one dataset that share a scan. */
record SharedScan(Dataset dataset, List<ScopedAggregate> aggregates) {
    SharedScan with(ScopedAggregate aggregate) {
        return new SharedScan(
                dataset,
                Stream.concat(aggregates.stream(), Stream.of(aggregate)).toList());
    }

    /** The aggregates' sets of conditions, without those whose rows another's take in. */
    List<Set<Condition>> widest() {
        return withoutCovered(aggregates.stream().map(ScopedAggregate::conditions), Implication::covers);
    }

    Set<Condition> common() {
        Set<Condition> common = new LinkedHashSet<>(aggregates.get(0).conditions());
        aggregates.forEach(aggregate -> common.retainAll(aggregate.conditions()));
        return common;
    }

    List<Dimension> finestKeys() {
        return withoutCovered(
                aggregates.stream().flatMap(aggregate -> aggregate.keys().stream()), KeyRefinement::refines);
    }

    /** A condition that a key decides needs no part of its own: the cells that fail it are left out afterwards. */
    Scan scan(int limit) {
        Set<Condition> common = common();
        List<Dimension> keys = finestKeys();
        Predicate<Condition> isToldByKey = condition -> keys.stream()
                .anyMatch(key ->
                        KeyRefinement.translate(condition, key, dataset.zone()).isPresent());
        List<AggregateCall> parts = aggregates.stream()
                .flatMap(aggregate -> {
                    Set<Condition> own = ScopedAggregate.without(aggregate.conditions(), common);
                    own.removeIf(isToldByKey);
                    return aggregate.partsWhere(own).stream();
                })
                .distinct()
                .toList();
        return new Scan(
                dataset.scope(common),
                widest().stream()
                        .map(set -> ScopedAggregate.without(set, common))
                        .toList(),
                keys,
                parts,
                limit);
    }

    private static <T> List<T> withoutCovered(Stream<T> items, BiPredicate<T, T> covers) {
        List<T> kept = new ArrayList<>();
        // Two items can cover each other, and then the first stays.
        items.forEachOrdered(item -> {
            if (kept.stream().noneMatch(other -> covers.test(other, item))) {
                kept.removeIf(other -> covers.test(item, other));
                kept.add(item);
            }
        });
        return kept;
    }
}
