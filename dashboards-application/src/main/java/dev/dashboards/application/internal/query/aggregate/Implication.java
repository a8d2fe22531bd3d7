package dev.dashboards.application.internal.query.aggregate;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.ValueOrder;
import java.util.Collection;
import java.util.Set;

/** Tells from conditions alone that some rows lie within others, as a quarter does within its year. */
public final class Implication {
    private Implication() {}

    /** Whether every row that passes the narrow conditions passes the wide ones. It may fail to see that it does. */
    public static boolean covers(Collection<Condition> wide, Set<Condition> narrow) {
        return wide.stream()
                .allMatch(condition ->
                        narrow.contains(condition) || narrow.stream().anyMatch(other -> implies(other, condition)));
    }

    private static boolean implies(Condition narrow, Condition wide) {
        if (!narrow.field().equals(wide.field())
                || narrow.operator() != wide.operator()
                || !isTyped(narrow)
                || !isTyped(wide)) {
            return false;
        }
        return switch (wide.operator()) {
            case GT, GTE ->
                ValueOrder.compare(narrow.values().get(0), wide.values().get(0)) >= 0;
            case LT, LTE ->
                ValueOrder.compare(narrow.values().get(0), wide.values().get(0)) <= 0;
            case EQ, NE, IN, IS_NULL, IS_NOT_NULL, BETWEEN, CONTAINS, STARTS_WITH, ENDS_WITH -> false;
        };
    }

    private static boolean isTyped(Condition condition) {
        return condition.values().stream().allMatch(condition.field().type().javaType()::isInstance);
    }
}
