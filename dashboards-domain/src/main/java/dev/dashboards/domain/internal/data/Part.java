package dev.dashboards.domain.internal.data;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A figure that can be combined exactly across groups. Every measure is made of one or two.
 *
 * @param field null exactly for {@link Kind#ROWS}
 * @param conditions what the rows that it counts must pass, beyond those of the scan
 */
public record Part(Kind kind, @Nullable Field field, Set<Condition> conditions) {
    /** What is computed. */
    public enum Kind {
        ROWS,
        /** How many values are not null. */
        VALUES,
        SUM,
        MIN,
        MAX
    }

    public static Part rows(Set<Condition> conditions) {
        return new Part(Kind.ROWS, null, conditions);
    }

    public static List<Part> of(Measure measure, Set<Condition> conditions) {
        List<Kind> kinds = switch (measure.aggregation()) {
            case COUNT -> List.of(Kind.ROWS);
            case SUM -> List.of(Kind.SUM);
            case AVG -> List.of(Kind.SUM, Kind.VALUES);
            case MIN -> List.of(Kind.MIN);
            case MAX -> List.of(Kind.MAX);
        };
        return kinds.stream()
                .map(kind -> new Part(kind, measure.field(), conditions))
                .toList();
    }

    /** The measure's figure, from the values of the parts that {@link #of} gives. */
    public static @Nullable BigDecimal figureOf(Measure measure, List<@Nullable BigDecimal> values) {
        BigDecimal first = values.get(0);
        boolean isAverageOfNothing = measure.aggregation() == Aggregation.AVG
                && requireNonNullElse(values.get(1), BigDecimal.ZERO).signum() == 0;
        if (first == null || isAverageOfNothing) {
            return measure.aggregation().ofNothing();
        }
        return measure.aggregation() == Aggregation.AVG
                ? Figures.average(first, requireNonNull(values.get(1)))
                : Figures.plain(first);
    }

    /** The measure's figure over several groups, from the values of each one's parts. */
    public static @Nullable BigDecimal figureOver(Measure measure, List<List<@Nullable BigDecimal>> groups) {
        List<Part> parts = of(measure, Set.of());
        List<@Nullable BigDecimal> merged = new ArrayList<>(Collections.nCopies(parts.size(), null));
        for (List<@Nullable BigDecimal> values : groups) {
            for (int i = 0; i < parts.size(); i++) {
                merged.set(i, parts.get(i).combine(merged.get(i), values.get(i)));
            }
        }
        return figureOf(measure, merged);
    }

    /** Its value over two groups together. Null stands for no values. */
    public @Nullable BigDecimal combine(@Nullable BigDecimal a, @Nullable BigDecimal b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        return switch (kind) {
            case ROWS, VALUES, SUM -> a.add(b);
            case MIN -> a.min(b);
            case MAX -> a.max(b);
        };
    }
}
