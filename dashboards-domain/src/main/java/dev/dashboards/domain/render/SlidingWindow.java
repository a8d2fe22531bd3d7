package dev.dashboards.domain.render;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.Arithmetic;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The sum and mean of the last buckets of a series, without nulls. Buckets that have no rows need not be listed. */
final class SlidingWindow {
    private record Bucket(int place, @Nullable BigDecimal value) {}

    private final int size;
    private final @Nullable BigDecimal valueOfEmpty;
    private final Deque<Bucket> buckets = new ArrayDeque<>();
    private BigDecimal sum = BigDecimal.ZERO;
    private int values;
    private int empties;

    SlidingWindow(int size, @Nullable BigDecimal valueOfEmpty) {
        this.size = size;
        this.valueOfEmpty = valueOfEmpty;
    }

    /** Moves the window's end to a later place. */
    void advance(int place, @Nullable BigDecimal value) {
        buckets.add(new Bucket(place, value));
        include(value, 1);
        while (buckets.element().place() <= place - size) {
            include(buckets.remove().value(), -1);
        }
        empties = valueOfEmpty == null ? 0 : Math.min(size, place + 1) - buckets.size();
    }

    @Nullable
    BigDecimal sum() {
        return values + empties == 0
                ? null
                : Arithmetic.Operation.ADD.apply(
                        sum, requireNonNullElse(valueOfEmpty, BigDecimal.ZERO).multiply(BigDecimal.valueOf(empties)));
    }

    @Nullable
    BigDecimal mean() {
        return Arithmetic.Operation.DIVIDE.apply(sum(), BigDecimal.valueOf((long) values + empties));
    }

    private void include(@Nullable BigDecimal value, int sign) {
        if (value != null) {
            sum = sign > 0 ? sum.add(value) : sum.subtract(value);
            values += sign;
        }
    }
}
