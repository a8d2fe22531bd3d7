package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.internal.text.CaseFolding;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The SQL for conditions. */
record Predicates(Expressions expressions) {
    private static final Set<Operator> LOWER_BOUNDS = Set.of(Operator.GT, Operator.GTE);
    private static final Set<Operator> UPPER_BOUNDS = Set.of(Operator.LT, Operator.LTE);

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
        excluded.forEach((field, values) -> tests.add(isNoneOf(field, values)));
        Set<Field> fromBelow = fieldsOf(conditions, LOWER_BOUNDS);
        Set<Field> fromAbove = fieldsOf(conditions, UPPER_BOUNDS);
        Stream.concat(fromBelow.stream(), fromAbove.stream())
                .filter(field -> fromBelow.contains(field) != fromAbove.contains(field))
                .forEach(field ->
                        expressions.closing(field, fromBelow.contains(field)).ifPresent(tests::add));
        return tests;
    }

    Sql allOf(Collection<Condition> conditions) {
        return Sql.of("({0})", Sql.join(" and ", of(conditions)));
    }

    private Sql of(Condition condition) {
        Sql field = expressions.comparable(condition.field());
        Sql value = expressions.value(condition.field());
        List<Object> values = condition.values();
        Function<Integer, Sql> given = index -> expressions.parameter(values.get(index));
        Function<String, Sql> compared = test -> Sql.of("{0} " + test + " {1}", field, given.apply(0));
        return switch (condition.operator()) {
            case EQ -> same(condition.field(), tested -> Sql.of("{0} = {1}", tested, given.apply(0)));
            case NE -> isNoneOf(condition.field(), values);
            case IN ->
                values.isEmpty()
                        ? Sql.of("false")
                        : same(condition.field(), tested -> expressions.isAnyOf(tested, values));
            case IS_NULL -> Sql.of("{0} is null", expressions.finiteValue(condition.field()));
            case IS_NOT_NULL -> Sql.of("{0} is not null", expressions.finiteValue(condition.field()));
            case GT -> compared.apply(">");
            case GTE -> compared.apply(">=");
            case LT -> compared.apply("<");
            case LTE -> compared.apply("<=");
            case BETWEEN -> Sql.of("{0} between {1} and {2}", field, given.apply(0), given.apply(1));
            case CONTAINS -> expressions.matches(value, anyCase(values), false);
            case STARTS_WITH -> expressions.matches(value, "\\A" + anyCase(values), false);
            case ENDS_WITH -> expressions.matches(value, anyCase(values), true);
        };
    }

    /** Null is none of them. */
    private Sql isNoneOf(Field field, List<Object> values) {
        Sql value = expressions.value(field);
        return values.size() == 1
                ? Sql.of("{0} is distinct from {1}", value, expressions.parameter(values.get(0)))
                : Sql.of("({0} is null or not {1})", value, expressions.isAnyOf(value, values));
    }

    private Sql same(Field field, UnaryOperator<Sql> test) {
        Sql value = expressions.comparable(field);
        return field.type() == ColumnType.TEXT ? expressions.matchingExactly(value, test) : test.apply(value);
    }

    private static Set<Field> fieldsOf(Collection<Condition> conditions, Set<Operator> operators) {
        return conditions.stream()
                .filter(condition -> operators.contains(condition.operator()))
                .map(Condition::field)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String anyCase(List<Object> values) {
        return CaseFolding.pattern(values.get(0).toString());
    }
}
