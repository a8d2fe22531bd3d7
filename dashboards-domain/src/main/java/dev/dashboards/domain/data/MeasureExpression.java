package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One figure for each group: an aggregate, or arithmetic on aggregates. Arithmetic is done on results, so it works on
 * every source.
 */
@Beta
public sealed interface MeasureExpression permits AggregateCall, Arithmetic, Constant {
    /** The aggregates in it, from left to right. One may occur more than once. */
    Stream<AggregateCall> calls();

    /** The same expression with each aggregate replaced. */
    MeasureExpression mapCalls(UnaryOperator<AggregateCall> replacement);

    /** Its value, given that of each aggregate. Null in gives null out, and so does dividing by zero. */
    @Nullable
    BigDecimal evaluate(Function<AggregateCall, @Nullable BigDecimal> valueOfCall);

    /** The same figure over only the rows that also pass some conditions. */
    default MeasureExpression where(Collection<Condition> conditions) {
        return mapCalls(call -> call.where(conditions));
    }

    /** Its value in a group that has no rows. */
    default @Nullable BigDecimal overNoRows() {
        return evaluate(call -> call.function().overNoRows());
    }
}
