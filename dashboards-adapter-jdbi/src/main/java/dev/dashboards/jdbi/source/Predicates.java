package dev.dashboards.jdbi.source;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The SQL for conditions. */
record Predicates(Expressions expressions) {
    private static final Set<Operator> LOWER_BOUNDS = Set.of(Operator.GT, Operator.GTE);
    private static final Set<Operator> UPPER_BOUNDS = Set.of(Operator.LT, Operator.LTE);

    /** The tests that a row passes if it passes all of the conditions. */
    List<Sql> of(Collection<Condition> conditions) {
        List<Sql> tests = new ArrayList<>(conditions.stream().map(this::of).toList());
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
            case NE -> Sql.of("{0} is distinct from {1}", value, given.apply(0));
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

    /** Where the column's own idea of equal text may be looser than ours, it only lets its index narrow the rows. */
    private Sql same(Field field, UnaryOperator<Sql> test) {
        Sql indexed = test.apply(expressions.comparable(field));
        Sql exact = test.apply(expressions.value(field));
        return field.type() != ColumnType.TEXT || exact.equals(indexed)
                ? indexed
                : Sql.of("{0} and {1}", indexed, exact);
    }

    private static Set<Field> fieldsOf(Collection<Condition> conditions, Set<Operator> operators) {
        return conditions.stream()
                .filter(condition -> operators.contains(condition.operator()))
                .map(Condition::field)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Spells out both cases of each letter, because what ILIKE folds depends on the database's locale. */
    private static String anyCase(List<Object> values) {
        return values.get(0)
                .toString()
                .codePoints()
                .mapToObj(Predicates::anyCase)
                .collect(joining());
    }

    private static String anyCase(int character) {
        if (character < 128 && !Character.isLetterOrDigit(character)) {
            return "\\" + (char) character;
        }
        int upper = Character.toUpperCase(character);
        // The last of these is the final form of the Greek sigma.
        List<String> cases = IntStream.of(
                        character, upper, Character.toLowerCase(upper), upper == 'Σ' ? 'ς' : character)
                .distinct()
                .mapToObj(Character::toString)
                .toList();
        return cases.size() == 1 ? cases.get(0) : "[" + String.join("", cases) + "]";
    }
}
