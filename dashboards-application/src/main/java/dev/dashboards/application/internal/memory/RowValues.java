package dev.dashboards.application.internal.memory;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and tests the values of rows that hold one for each column of the scope's query. */
record RowValues(Scope scope) {

    @Nullable
    Object of(Row row, Field field) {
        Query query = scope.query();
        return row.get(query.columns().indexOf(query.column(field.name()).orElseThrow()));
    }

    @Nullable
    Object keyOf(Row row, GroupKey key) {
        Object value = of(row, key.field());
        TimeBucket bucket = key.bucket();
        if (value == null || bucket == null) {
            return value;
        }
        ZonedDateTime start = bucket.startOf(instantOf(value).atZone(scope.zone()));
        return bucket == TimeBucket.HOUR ? start.toInstant() : start.toLocalDate();
    }

    /** A time counts in epoch milliseconds. */
    Optional<BigDecimal> numberOf(Row row, Field field) {
        return Optional.ofNullable(of(row, field))
                .map(value -> value instanceof BigDecimal number
                        ? number
                        : BigDecimal.valueOf(instantOf(value).toEpochMilli()));
    }

    Comparator<Row> orderOf(Sort sort) {
        Comparator<Object> ascending = ValueOrder::compare;
        return Comparator.comparing(
                row -> of(row, sort.field()),
                Comparator.nullsLast(sort.descending() ? ascending.reversed() : ascending));
    }

    boolean passes(Row row, Condition condition) {
        Object value = of(row, condition.field());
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

    private Instant instantOf(Object time) {
        return time instanceof LocalDate day ? Times.midnight(day, scope.zone()) : (Instant) time;
    }

    private static String folded(Object value) {
        return value.toString()
                .codePoints()
                .mapToObj(c -> Character.toString(Character.toLowerCase(Character.toUpperCase(c))))
                .collect(joining());
    }
}
