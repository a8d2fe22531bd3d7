package dev.dashboards.application.internal.plan;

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
public record Bundle(Base base, List<Need> needs) {
    Bundle with(Need need) {
        return new Bundle(base, Stream.concat(needs.stream(), Stream.of(need)).toList());
    }

    /** The needs' sets of conditions, without those whose rows another's take in. */
    List<Set<Condition>> widest() {
        return withoutCovered(needs.stream().map(Need::conditions), (wide, narrow) -> narrow.containsAll(wide));
    }

    Set<Condition> common() {
        Set<Condition> common = new LinkedHashSet<>(needs.get(0).conditions());
        needs.forEach(need -> common.retainAll(need.conditions()));
        return common;
    }

    List<GroupKey> finestKeys() {
        return withoutCovered(needs.stream().flatMap(need -> need.request().keys().stream()), Keys::refines);
    }

    /** A condition on a plain key needs no part of its own: the cells that fail it are left out afterwards. */
    Scan scan(int limit) {
        Set<Condition> common = common();
        List<GroupKey> keys = finestKeys();
        Predicate<Condition> isToldByKey = condition -> keys.stream()
                .anyMatch(key -> key.bucket() == null
                        && Keys.translate(condition, key, base.zone()).isPresent());
        List<Part> parts = needs.stream()
                .flatMap(need -> {
                    Set<Condition> own = Need.without(need.conditions(), common);
                    own.removeIf(isToldByKey);
                    return need.partsWhere(own).stream();
                })
                .distinct()
                .toList();
        return new Scan(
                base.scope(common),
                widest().stream().map(set -> Need.without(set, common)).toList(),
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
