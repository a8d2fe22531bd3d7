package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.internal.number.Decimals;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A number in a formula. */
@Beta
public record Constant(BigDecimal value) implements MeasureExpression {
    /** Drops trailing zeros, so that equal numbers are equal constants. */
    public Constant {
        value = Decimals.plain(value);
    }

    @Override
    public Stream<AggregateCall> calls() {
        return Stream.empty();
    }

    @Override
    public MeasureExpression mapCalls(UnaryOperator<AggregateCall> replacement) {
        return this;
    }

    @Override
    public BigDecimal evaluate(Function<AggregateCall, @Nullable BigDecimal> valueOfCall) {
        return value;
    }
}
