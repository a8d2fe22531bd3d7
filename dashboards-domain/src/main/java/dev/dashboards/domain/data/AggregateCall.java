package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.time.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate function applied to a field, like SQL's {@code sum(amount) filter (where paid)}.
 *
 * @param field null exactly for {@link AggregateFunction#COUNT}
 * @param fraction from 0 to 1 for a percentile or a median, and otherwise null
 * @param conditions what the rows that it aggregates must pass. They remove no group.
 */
@Beta
public record AggregateCall(
        AggregateFunction function,
        @Nullable Field field,
        @Nullable BigDecimal fraction,
        Set<Condition> conditions) implements MeasureExpression {
    /** Counts rows. */
    public static final AggregateCall COUNT = of(AggregateFunction.COUNT, null);

    /**
     * Throws {@link IllegalArgumentException} if the function does not accept the field, or a percentile's fraction is
     * out of range.
     */
    public AggregateCall {
        if (field == null ? function != AggregateFunction.COUNT : !function.accepts(field.type())) {
            throw new IllegalArgumentException(function + " cannot aggregate " + field);
        }
        field = function == AggregateFunction.COUNT ? null : field;
        if (function != AggregateFunction.PERCENTILE) {
            fraction = function == AggregateFunction.MEDIAN ? AggregateFunction.HALF : null;
        } else if (fraction == null || !AggregateFunction.isFraction(fraction)) {
            throw new IllegalArgumentException("A percentile needs a fraction from 0 to 1");
        } else {
            fraction = Decimals.plain(fraction);
        }
        // In order, so that equal requests give equal SQL.
        conditions = Collections.unmodifiableSet(new LinkedHashSet<>(conditions));
    }

    /** Any function but a percentile, over all rows. */
    public static AggregateCall of(AggregateFunction function, @Nullable Field field) {
        return new AggregateCall(function, field, null, Set.of());
    }

    /** The same figure as a {@link Measure}. */
    public static AggregateCall of(Measure measure) {
        return of(AggregateFunction.of(measure.aggregation()), measure.field());
    }

    /** The value at a fraction, from 0 to 1, of the way through the field's sorted values. */
    public static AggregateCall percentile(Field field, BigDecimal fraction) {
        return new AggregateCall(AggregateFunction.PERCENTILE, field, fraction, Set.of());
    }

    @Override
    public AggregateCall where(Collection<Condition> more) {
        Set<Condition> all = new LinkedHashSet<>(conditions);
        all.addAll(more);
        return new AggregateCall(function, field, fraction, all);
    }

    /** The same aggregate without some conditions, which all rows are known to pass. */
    public AggregateCall without(Collection<Condition> given) {
        Set<Condition> rest = new LinkedHashSet<>(conditions);
        rest.removeIf(given::contains);
        return new AggregateCall(function, field, fraction, rest);
    }

    /** The aggregates that a source computes for it: a sum and a count for an average. */
    public List<AggregateCall> parts() {
        return function.parts().stream()
                .map(part -> new AggregateCall(part, field, fraction, conditions))
                .toList();
    }

    /** What its result is: a count, a plain number, money, or a time in epoch milliseconds. */
    public ValueKind valueKind() {
        return function.valueKind(field);
    }

    /** The currency of its result; null unless that is money. */
    public @Nullable String currency() {
        return valueKind() == ValueKind.CURRENCY && field != null ? field.currency() : null;
    }

    /**
     * What a row that passes the conditions gives to {@link AggregateFunction#apply}.
     *
     * @param value the row's value of the field; ignored when rows are counted
     * @param zone in which a date's midnight is taken, for the earliest or latest one
     * @return null if the function skips the row
     */
    public @Nullable Object inputOf(@Nullable Object value, ZoneId zone) {
        if (field == null) {
            return BigDecimal.ONE;
        }
        if (value == null || valueKind() != ValueKind.DATE) {
            return value instanceof BigDecimal number && function.ignoresDuplicates() ? Decimals.plain(number) : value;
        }
        return BigDecimal.valueOf(
                (value instanceof LocalDate day ? Times.midnight(day, zone) : (Instant) value).toEpochMilli());
    }

    @Override
    public Stream<AggregateCall> calls() {
        return Stream.of(this);
    }

    @Override
    public MeasureExpression mapCalls(UnaryOperator<AggregateCall> replacement) {
        return replacement.apply(this);
    }

    @Override
    public @Nullable BigDecimal evaluate(Function<AggregateCall, @Nullable BigDecimal> valueOfCall) {
        return valueOfCall.apply(this);
    }
}
