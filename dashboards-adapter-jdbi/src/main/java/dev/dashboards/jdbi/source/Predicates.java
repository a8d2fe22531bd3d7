package dev.dashboards.jdbi.source;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.Condition;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The SQL for conditions. */
record Predicates(Expressions expressions) {

    Sql of(Condition condition) {
        Sql field = expressions.comparable(condition.field());
        Sql value = expressions.value(condition.field());
        List<Object> values = condition.values();
        Function<Integer, Sql> given = index -> Sql.parameter(values.get(index));
        // NaN is greater than every number to PostgreSQL, hence the null test beside each range.
        Function<String, Sql> range =
                test -> Sql.of("{0} " + test + " {1} and {2} is not null", field, given.apply(0), value);
        return switch (condition.operator()) {
            case EQ -> Sql.of("{0} = {1}", field, given.apply(0));
            case NE -> Sql.of("{0} is distinct from {1}", field, given.apply(0));
            case IN -> values.isEmpty() ? Sql.of("false") : Sql.of("{0} = any({1})", field, Sql.parameter(values));
            case IS_NULL -> Sql.of("{0} is null", value);
            case IS_NOT_NULL -> Sql.of("{0} is not null", value);
            case GT -> range.apply(">");
            case GTE -> range.apply(">=");
            case LT -> range.apply("<");
            case LTE -> range.apply("<=");
            case BETWEEN -> Sql.of("{0} between {1} and {2}", field, given.apply(0), given.apply(1));
            case CONTAINS -> matches(value, "", values, "");
            case STARTS_WITH -> matches(value, "^", values, "");
            case ENDS_WITH -> matches(value, "", values, "$");
        };
    }

    /** Spells out both cases of each letter, because what ILIKE folds depends on the database's locale. */
    private static Sql matches(Sql text, String before, List<Object> values, String after) {
        String pattern = values.get(0)
                .toString()
                .codePoints()
                .mapToObj(Predicates::anyCase)
                .collect(joining());
        return Sql.of("{0} ~ {1}", text, Sql.parameter(before + pattern + after));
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
