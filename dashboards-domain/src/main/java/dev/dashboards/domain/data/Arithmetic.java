package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.internal.number.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two figures combined. A quotient has at least 16 significant digits, and a product at most 100. A result beyond 10 to
 * the power of 1,000 is null.
 */
@Beta
public record Arithmetic(MeasureExpression left, Operation operation, MeasureExpression right)
        implements MeasureExpression {
    /** The four operations. */
    public enum Operation {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE;

        private static final MathContext PRODUCT = new MathContext(100);
        private static final int MAX_EXPONENT = 1_000;

        /** The result; null if an operand is null or the divisor is zero. */
        public @Nullable BigDecimal apply(@Nullable BigDecimal left, @Nullable BigDecimal right) {
            if (left == null || right == null) {
                return null;
            }
            BigDecimal result = switch (this) {
                case ADD -> left.add(right);
                case SUBTRACT -> left.subtract(right);
                case MULTIPLY -> left.multiply(right, PRODUCT);
                case DIVIDE -> right.signum() == 0 ? null : Decimals.quotient(left, right);
            };
            // Otherwise a short formula could ask for millions of digits.
            if (result == null || result.precision() - result.scale() > MAX_EXPONENT) {
                return null;
            }
            return Decimals.plain(
                    result.scale() > MAX_EXPONENT ? result.setScale(MAX_EXPONENT, RoundingMode.HALF_UP) : result);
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
