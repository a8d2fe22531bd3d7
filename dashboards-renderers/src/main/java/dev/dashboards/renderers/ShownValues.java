package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.render.WidgetMeasure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns groups' plain values into what their measures show: shares, running totals, moving averages and changes.
 *
 * @param total the plain values over all rows; null if no measure is a share of them
 */
record ShownValues(List<WidgetMeasure> measures, @Nullable List<@Nullable BigDecimal> total) {
    static boolean any(List<WidgetMeasure> measures, Predicate<Show> test) {
        return measures.stream().map(measure -> measure.spec().show()).anyMatch(test);
    }

    static List<@Nullable BigDecimal> ofTotal(List<WidgetMeasure> measures, List<@Nullable BigDecimal> total) {
        return new ShownValues(measures, total).of(total, total);
    }

    static Map<Row, List<@Nullable BigDecimal>> byKeys(AggregateResult result) {
        Map<Row, List<@Nullable BigDecimal>> values = new LinkedHashMap<>();
        result.groups().forEach(group -> values.put(group.keys(), group.values()));
        return values;
    }

    /** The key that sequences follow: the first that is a time, or else the first. */
    static int sequenceKey(List<Dimension> keys) {
        return IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).field().type().isTemporal())
                .findFirst()
                .orElse(0);
    }

    /** A sequence cannot be told from only some of its groups. */
    static void requireWhole(AggregateResult result, List<WidgetMeasure> measures) {
        measures.stream()
                .filter(measure -> result.truncated() && measure.spec().show().isSequential())
                .findFirst()
                .ifPresent(measure -> {
                    throw measure.spec()
                            .config()
                            .invalid(
                                    "show", "needs all groups, and there are more than " + AggregateRequest.MAX_GROUPS);
                });
    }

    /** The plain values of a group without rows. */
    List<@Nullable BigDecimal> empty() {
        return measures.stream()
                .<@Nullable BigDecimal>map(measure -> measure.expression().overNoRows())
                .toList();
    }

    /** For values that stand alone, such as a total. Further values after the measures' are kept as they are. */
    List<@Nullable BigDecimal> of(List<@Nullable BigDecimal> plain, @Nullable List<@Nullable BigDecimal> bucket) {
        List<@Nullable BigDecimal> shown = new ArrayList<>(plain);
        for (int i = 0; i < measures.size(); i++) {
            shown.set(
                    i,
                    measures.get(i)
                            .shown(
                                    plain.get(i),
                                    bucket == null ? null : bucket.get(i),
                                    total == null ? null : total.get(i)));
        }
        return shown;
    }

    /**
     * For groups, in their order. Those that differ only in the key at {@code keyIndex} form a sequence.
     *
     * @param bucketOf the plain values of the bucket that a group belongs to
     * @param isDense whether a group that is missing has no rows; if not, a test may have dropped it
     */
    Map<Row, List<@Nullable BigDecimal>> of(
            Map<Row, List<@Nullable BigDecimal>> plain,
            Function<Row, @Nullable List<@Nullable BigDecimal>> bucketOf,
            KeyAxis axis,
            int keyIndex,
            boolean isDense) {
        if (!any(measures, show -> show != Show.VALUE)) {
            return plain;
        }
        Map<Row, List<@Nullable BigDecimal>> shown = new LinkedHashMap<>();
        plain.forEach((keys, values) -> shown.put(keys, of(values, bucketOf.apply(keys))));
        if (any(measures, Show::isSequential)) {
            Map<@Nullable Object, Integer> sharedPlaces = axis.places(keysAt(plain.keySet(), keyIndex), true);
            for (List<Row> series : plain.keySet().stream()
                    .collect(Collectors.groupingBy(keys -> without(keys, keyIndex)))
                    .values()) {
                Map<@Nullable Object, Integer> places =
                        isDense ? sharedPlaces : axis.places(keysAt(series, keyIndex), false);
                for (int i = 0; i < measures.size(); i++) {
                    applySequence(i, series, keys -> requireNonNull(places.get(keys.get(keyIndex))), shown);
                }
            }
        }
        return shown;
    }

    static List<@Nullable Object> keysAt(Collection<Row> groups, int keyIndex) {
        return groups.stream().<@Nullable Object>map(keys -> keys.get(keyIndex)).toList();
    }

    private void applySequence(
            int index, List<Row> series, ToIntFunction<Row> placeOf, Map<Row, List<@Nullable BigDecimal>> values) {
        NavigableMap<Integer, @Nullable BigDecimal> plain = new TreeMap<>();
        series.forEach(keys -> plain.put(
                placeOf.applyAsInt(keys), requireNonNull(values.get(keys)).get(index)));
        Map<Integer, @Nullable BigDecimal> shown = measures.get(index).shownAlong(plain);
        series.forEach(keys -> requireNonNull(values.get(keys)).set(index, shown.get(placeOf.applyAsInt(keys))));
    }

    private static Row without(Row keys, int index) {
        List<@Nullable Object> rest = new ArrayList<>(keys.values());
        rest.remove(index);
        return new Row(rest);
    }
}
