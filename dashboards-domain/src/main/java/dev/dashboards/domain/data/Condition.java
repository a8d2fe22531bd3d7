package dev.dashboards.domain.data;

import dev.dashboards.domain.internal.text.CaseFolding;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A test that rows must pass.
 *
 * @param values of the Java type that the field's {@link ColumnType} names: none for a null test, two for
 *     {@link Operator#BETWEEN}, any number for {@link Operator#IN}, else one
 */
public record Condition(Field field, Operator operator, List<Object> values) {

    public Condition {
        values = List.copyOf(values);
    }

    public static Condition of(Field field, Operator operator, Object... values) {
        return new Condition(field, operator, List.of(values));
    }

    /**
     * Whether a value of the field passes, as it must in every source. Null passes only {@link Operator#IS_NULL} and
     * {@link Operator#NE}, and patterns ignore case.
     */
    public boolean matches(@Nullable Object value) {
        if (value == null) {
            return operator == Operator.IS_NULL || operator == Operator.NE;
        }

        IntUnaryOperator against = index -> ValueOrder.compare(value, values.get(index));
        return switch (operator) {
            case IS_NULL -> false;
            case IS_NOT_NULL -> true;
            case EQ, IN -> IntStream.range(0, values.size()).map(against).anyMatch(order -> order == 0);
            case NE -> against.applyAsInt(0) != 0;
            case GT -> against.applyAsInt(0) > 0;
            case GTE -> against.applyAsInt(0) >= 0;
            case LT -> against.applyAsInt(0) < 0;
            case LTE -> against.applyAsInt(0) <= 0;
            case BETWEEN -> against.applyAsInt(0) >= 0 && against.applyAsInt(1) <= 0;
            case CONTAINS -> folded(value).contains(folded(values.get(0)));
            case STARTS_WITH -> folded(value).startsWith(folded(values.get(0)));
            case ENDS_WITH -> folded(value).endsWith(folded(values.get(0)));
        };
    }

    private static String folded(Object value) {
        return CaseFolding.fold(value.toString());
    }
}
