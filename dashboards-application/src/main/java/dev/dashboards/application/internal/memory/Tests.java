package dev.dashboards.application.internal.memory;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.internal.text.CaseFolding;
import dev.dashboards.domain.query.Operator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Conditions as a database tests them. */
public final class Tests {
    private Tests() {}

    public static boolean passes(@Nullable Object value, Condition condition) {
        if (value == null) {
            return condition.operator() == Operator.IS_NULL || condition.operator() == Operator.NE;
        }
        List<Object> given = condition.values();
        IntUnaryOperator against = index -> ValueOrder.compare(value, given.get(index));
        return switch (condition.operator()) {
            case IS_NULL -> false;
            case IS_NOT_NULL -> true;
            case EQ, IN -> IntStream.range(0, given.size()).map(against).anyMatch(order -> order == 0);
            case NE -> against.applyAsInt(0) != 0;
            case GT -> against.applyAsInt(0) > 0;
            case GTE -> against.applyAsInt(0) >= 0;
            case LT -> against.applyAsInt(0) < 0;
            case LTE -> against.applyAsInt(0) <= 0;
            case BETWEEN -> against.applyAsInt(0) >= 0 && against.applyAsInt(1) <= 0;
            case CONTAINS -> folded(value).contains(folded(given.get(0)));
            case STARTS_WITH -> folded(value).startsWith(folded(given.get(0)));
            case ENDS_WITH -> folded(value).endsWith(folded(given.get(0)));
        };
    }

    private static String folded(Object value) {
        return CaseFolding.fold(value.toString());
    }
}
