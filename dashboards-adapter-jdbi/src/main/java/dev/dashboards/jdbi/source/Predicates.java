package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.internal.text.CaseFolding;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.nio.charset.Charset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The SQL for conditions. */
record Predicates(Expressions expressions) {
    private static final Set<Operator> LOWER_BOUNDS = Set.of(Operator.GT, Operator.GTE);
    private static final Set<Operator> UPPER_BOUNDS = Set.of(Operator.LT, Operator.LTE);
    private static final Set<Operator> RANGES =
            Set.of(Operator.GT, Operator.GTE, Operator.LT, Operator.LTE, Operator.BETWEEN);

    private static final Map<Operator, String> COMPARISONS =
            Map.of(Operator.EQ, "=", Operator.GT, ">", Operator.GTE, ">=", Operator.LT, "<", Operator.LTE, "<=");

    /** The tests that a row passes if it passes all of the conditions. */
    List<Sql> of(Collection<Condition> conditions) {
        List<Sql> tests = new ArrayList<>();
        Map<Field, List<Object>> excluded = new LinkedHashMap<>();
        for (Condition condition : conditions) {
            if (condition.operator() == Operator.NE) {
                excluded.computeIfAbsent(condition.field(), first -> new ArrayList<>())
                        .addAll(condition.values());
            } else {
                tests.add(of(condition));
            }
        }
        excluded.forEach((field, values) -> tests.add(isNoneOf(expressions.value(field), values)));
        Set<Field> fromBelow = fieldsOf(conditions, LOWER_BOUNDS);
        Set<Field> fromAbove = fieldsOf(conditions, UPPER_BOUNDS);
        Stream.concat(fromBelow.stream(), fromAbove.stream())
                .filter(field -> fromBelow.contains(field) != fromAbove.contains(field))
                .filter(field -> field.type().isRanged() && !expressions.isInteger(field))
                .forEach(field -> expressions
                        .dialect
                        .finiteBound(expressions.comparable(field), fromBelow.contains(field))
                        .ifPresent(tests::add));
        fieldsOf(conditions, RANGES)
                .forEach(field -> expressions
                        .dialect
                        .validity(expressions.comparable(field), field.type())
                        .ifPresent(tests::add));
        return tests;
    }

    Sql allOf(Collection<Condition> conditions) {
        return Sql.of("({0})", Sql.join(" and ", of(conditions)));
    }

    /** Tests a number that is no field, such as a group's figure. */
    Sql onFigure(Sql figure, Condition condition) {
        return of(condition, figure, figure, figure);
    }

    /**
     * Whether a row's key is one of some values, among which null may be. It is never unknown, so it can be negated.
     */
    Sql keyIsAnyOf(Dimension key, Collection<@Nullable Object> values) {
        Sql value = expressions.key(key, expressions.finiteValue(key.field()));
        value = key.type() == ColumnType.DATE ? expressions.keyAsRead(key, value) : value;
        List<Object> given = new ArrayList<>();
        for (Object each : values) {
            if (each != null) {
                given.add(each);
            }
        }
        if (values.isEmpty()) {
            return Sql.of("false");
        }
        return Sql.of(
                "coalesce({0}, " + (given.size() < values.size()) + ")",
                given.isEmpty() ? Sql.of("{0} is null", value) : expressions.dialect.isAnyOf(value, given));
    }

    private Sql of(Condition condition) {
        Field field = condition.field();
        Operator operator = condition.operator();
        List<Object> values = condition.values();
        if (field.type() == ColumnType.TEXT && (operator == Operator.EQ || operator == Operator.IN)) {
            return new ExactMatches(expressions).isAnyText(expressions.column(field), values);
        }
        if (field.type().isTemporal() && operator == Operator.BETWEEN) {
            return Sql.of(
                    "({0} and {1})",
                    compareTime(field, Operator.GTE, values.get(0)), compareTime(field, Operator.LTE, values.get(1)));
        }
        if (field.type().isTemporal() && COMPARISONS.containsKey(operator)) {
            return compareTime(field, operator, values.get(0));
        }
        return of(condition, expressions.comparable(field), expressions.value(field), expressions.finiteValue(field));
    }

    private Sql compareTime(Field field, Operator operator, Object time) {
        return expressions.dialect.compare(
                expressions.column(field),
                expressions.comparable(field),
                requireNonNull(COMPARISONS.get(operator)),
                (Temporal) time);
    }

    private Sql of(Condition condition, Sql comparable, Sql value, Sql finite) {
        SqlDialect dialect = expressions.dialect;
        List<Object> values = condition.values();
        Function<Integer, Sql> given = index -> dialect.parameter(values.get(index));
        return switch (condition.operator()) {
            case EQ, GT, GTE, LT, LTE ->
                Sql.of("{0} " + COMPARISONS.get(condition.operator()) + " {1}", comparable, given.apply(0));
            case NE -> isNoneOf(value, values);
            case IN -> values.isEmpty() ? Sql.of("false") : dialect.isAnyOf(comparable, values);
            case IS_NULL -> Sql.of("{0} is null", finite);
            case IS_NOT_NULL -> Sql.of("{0} is not null", finite);
            case BETWEEN -> Sql.of("{0} between {1} and {2}", comparable, given.apply(0), given.apply(1));
            case CONTAINS -> matchesInAnyCase(value, "", values.get(0), false);
            case STARTS_WITH -> matchesInAnyCase(value, "\\A", values.get(0), false);
            case ENDS_WITH -> matchesInAnyCase(value, "", values.get(0), true);
        };
    }

    private Sql matchesInAnyCase(Sql value, String anchor, Object text, boolean toTheEnd) {
        Optional<Charset> charset = expressions.dialect.limitedCharset(expressions.session);
        Optional<String> pattern = charset.isEmpty()
                ? Optional.of(CaseFolding.pattern(text.toString()))
                : CaseFolding.pattern(text.toString(), charset.get());
        return pattern.map(found -> expressions.dialect.matches(value, anchor + found, toTheEnd))
                .orElse(Sql.of("false"));
    }

    /** Null is none of them. */
    private Sql isNoneOf(Sql value, List<Object> given) {
        List<Object> values = new ExactMatches(expressions).storable(given);
        return values.isEmpty()
                ? Sql.of("true")
                : Sql.of("({0} is null or not {1})", value, expressions.dialect.isAnyOf(value, values));
    }

    private static Set<Field> fieldsOf(Collection<Condition> conditions, Set<Operator> operators) {
        return conditions.stream()
                .filter(condition -> operators.contains(condition.operator()))
                .map(Condition::field)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
