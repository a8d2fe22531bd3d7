package dev.dashboards.application.internal.query.scope;

import dev.dashboards.application.internal.catalog.Conditions;
import dev.dashboards.application.internal.catalog.FilterValues;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.render.WidgetFigures;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one figure is made from.
 *
 * @param conditions all of them pass these
 * @param remainingTest what conditions cannot say, such as a day of the week; null if they say it all
 * @param testedFields the fields that the remaining test reads
 */
public record FigureRows(
        List<Condition> conditions,
        @Nullable Predicate<Function<Field, @Nullable Object>> remainingTest,
        List<Field> testedFields) {
    /** Throws {@link InvalidInputException} unless the widget can have such a figure. */
    public static FigureRows of(WidgetFigures figures, FigureRef figure, ZoneId zone) {
        if (figure.keys().size() != figures.keys().size()) {
            throw new InvalidInputException(
                    "keys",
                    "must hold one value for each of the widget's keys, of which it has "
                            + figures.keys().size());
        }
        if (figure.totalOver().stream()
                .anyMatch(index -> index < 0 || index >= figure.keys().size())) {
            throw new InvalidInputException("totalOver", "must hold positions in keys, counted from 0");
        }
        List<Condition> conditions = new ArrayList<>(figures.slice().conditions());
        List<Predicate<Function<Field, @Nullable Object>>> tests = new ArrayList<>();
        Set<Field> tested = new LinkedHashSet<>();
        for (int i = 0; i < figures.keys().size(); i++) {
            if (figure.totalOver().contains(i)) {
                continue;
            }
            Dimension key = figures.keys().get(i);
            Object value = valueOf(figure.keys().get(i), key, zone, "keys[" + i + "]");
            Optional<List<Condition>> exact = conditionsFor(key, value, zone);
            exact.ifPresent(conditions::addAll);
            if (exact.isEmpty()) {
                tested.add(key.field());
                tests.add(row -> ValueOrder.compare(key.keyOf(row.apply(key.field()), zone), value) == 0);
            }
        }

        // A row is behind a formula if any aggregate in it takes the row.
        List<Set<Condition>> anyOf = measureOf(figures, figure.measure())
                .calls()
                .map(AggregateCall::conditions)
                .distinct()
                .toList();
        Set<Condition> common = new LinkedHashSet<>(anyOf.isEmpty() ? Set.of() : anyOf.get(0));
        anyOf.forEach(common::retainAll);
        conditions.addAll(common);
        if (!anyOf.isEmpty() && !anyOf.contains(common)) {
            anyOf.forEach(set -> set.forEach(condition -> tested.add(condition.field())));
            tests.add(row -> anyOf.stream()
                    .anyMatch(set ->
                            set.stream().allMatch(condition -> condition.matches(row.apply(condition.field())))));
        }
        return new FigureRows(conditions, tests.stream().reduce(Predicate::and).orElse(null), List.copyOf(tested));
    }

    private static MeasureExpression measureOf(WidgetFigures figures, @Nullable String name) {
        return figures.measures().entrySet().stream()
                .filter(measure -> name == null || measure.getKey().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("measure", "is not one of the widget's visible measures"))
                .getValue();
    }

    private static @Nullable Object valueOf(@Nullable String text, Dimension key, ZoneId zone, String member) {
        if (text == null || (key.type() == ColumnType.TEXT && Faults.isStorable(text))) {
            return text;
        }
        Object value = FilterValues.parse(text, new Field(key.field().name(), key.type(), null), Operator.EQ, zone)
                .orElseThrow(() -> new InvalidInputException(member, FilterValues.expected(key.type())));
        if (!(key instanceof DatePartKey) && ValueOrder.compare(key.keyOf(value, zone), value) != 0) {
            throw new InvalidInputException(member, "must be the start of its bucket or bin");
        }
        return value;
    }

    /** Empty if no conditions keep exactly the key's rows. */
    private static Optional<List<Condition>> conditionsFor(Dimension key, @Nullable Object value, ZoneId zone) {
        Field field = key.field();
        if (value == null) {
            return Optional.of(List.of(Condition.of(field, Operator.IS_NULL)));
        }
        if (key instanceof BinKey bins) {
            return Optional.of(List.of(
                    Condition.of(field, Operator.GTE, value),
                    Condition.of(field, Operator.LT, ((BigDecimal) value).add(bins.width()))));
        }
        if (!(key instanceof GroupKey plain)) {
            return Optional.empty();
        }
        TimeBucket bucket = plain.bucket();
        if (bucket == null) {
            return Optional.of(List.of(Condition.of(field, Operator.EQ, value)));
        }
        ZonedDateTime start = value instanceof LocalDate day ? day.atStartOfDay(zone) : ((Instant) value).atZone(zone);
        // Where the clocks move by part of an hour, two hours' buckets overlap.
        boolean overlaps = bucket == TimeBucket.HOUR
                && (start.minusHours(1).getOffset().getTotalSeconds()
                                        - start.plusHours(1).getOffset().getTotalSeconds())
                                % Duration.ofHours(1).toSeconds()
                        != 0;
        return overlaps
                ? Optional.empty()
                : Optional.of(Conditions.within(
                        field, start.toInstant(), bucket.after(start).toInstant(), zone));
    }
}
