package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.internal.number.Decimals;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two figures combined. Only a quotient is rounded, to at least 16 significant digits. */
@Beta
public record Arithmetic(MeasureExpression left, Operation operation, MeasureExpression right)
        implements MeasureExpression {
    /** The four operations. */
    public enum Operation {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE;

        /** The result; null if an operand is null or the divisor is zero. */
        public @Nullable BigDecimal apply(@Nullable BigDecimal left, @Nullable BigDecimal right) {
            if (left == null || right == null) {
                return null;
            }
            return switch (this) {
                case ADD -> Decimals.plain(left.add(right));
                case SUBTRACT -> Decimals.plain(left.subtract(right));
                case MULTIPLY -> Decimals.plain(left.multiply(right));
                case DIVIDE -> right.signum() == 0 ? null : Decimals.quotient(left, right);
            };
        }
    }

    @Override
    public Stream<AggregateCall> calls() {
        return Stream.concat(left.calls(), right.calls());
    }

    @Override
    public MeasureExpression mapCalls(UnaryOperator<AggregateCall> replacement) {
        return new Arithmetic(left.mapCalls(replacement), operation, right.mapCalls(replacement));
    }

    @Override
    public @Nullable BigDecimal evaluate(Function<AggregateCall, @Nullable BigDecimal> valueOfCall) {
        return operation.apply(left.evaluate(valueOfCall), right.evaluate(valueOfCall));
    }
}
