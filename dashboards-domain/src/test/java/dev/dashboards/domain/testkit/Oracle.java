package dev.dashboards.domain.testkit;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Constant;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupFilter;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Operator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What a request must give on the rows of {@link SampleTable}, by plain arithmetic. It reads the requests' data, and
 * calls none of the product's logic, so that it cannot share a fault with it.
 */
public final class Oracle {
    /** Null last, and text by code point. */
    public static final Comparator<Object> VALUES = Comparator.nullsLast(Oracle::compare);

    /** Lists of keys, value by value. */
    public static final Comparator<List<Object>> KEYS = (a, b) -> Arrays.compare(a.toArray(), b.toArray(), VALUES);

    private static final MathContext COMPARED_DIGITS = new MathContext(13);

    private final ZoneId zone;

    /** For time that is bucketed in the zone. */
    public Oracle(ZoneId zone) {
        this.zone = zone;
    }

    /** Without trailing zeros and without an exponent. */
    public static BigDecimal plain(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }

    /** A figure as it is compared. A quotient may have any number of digits past the thirteenth. */
    public static BigDecimal rounded(BigDecimal figure) {
        return figure == null
                ? null
                : plain(figure.setScale(14, RoundingMode.HALF_UP).round(COMPARED_DIGITS));
    }

    /** The rows that pass all conditions. */
    public static List<Row> where(List<Row> rows, Collection<Condition> conditions) {
        return rows.stream()
                .filter(row -> conditions.stream()
                        .allMatch(condition -> passes(SampleTable.valueOf(row, condition.field()), condition)))
                .toList();
    }

    /** Whether a value passes. */
    public static boolean passes(Object value, Condition condition) {
        List<Object> given = condition.values();
        if (value == null) {
            return condition.operator() == Operator.IS_NULL || condition.operator() == Operator.NE;
        }
        String text = value.toString().toLowerCase(Locale.ROOT);
        String part = given.isEmpty() ? "" : given.get(0).toString().toLowerCase(Locale.ROOT);
        return switch (condition.operator()) {
            case IS_NULL -> false;
            case IS_NOT_NULL -> true;
            case EQ, IN -> given.stream().anyMatch(other -> compare(value, other) == 0);
            case NE -> compare(value, given.get(0)) != 0;
            case GT -> compare(value, given.get(0)) > 0;
            case GTE -> compare(value, given.get(0)) >= 0;
            case LT -> compare(value, given.get(0)) < 0;
            case LTE -> compare(value, given.get(0)) <= 0;
            case BETWEEN -> compare(value, given.get(0)) >= 0 && compare(value, given.get(1)) <= 0;
            case CONTAINS -> text.contains(part);
            case STARTS_WITH -> text.startsWith(part);
            case ENDS_WITH -> text.endsWith(part);
        };
    }

    /** The rows by their keys, in the order of those. Without keys there is one group, even of no rows. */
    public SortedMap<List<Object>, List<Row>> groupBy(List<Row> rows, List<? extends Dimension> keys) {
        SortedMap<List<Object>, List<Row>> groups = new TreeMap<>(KEYS);
        if (keys.isEmpty()) {
            groups.put(List.of(), new ArrayList<>());
        }
        rows.forEach(row -> groups.computeIfAbsent(
                        keys.stream().map(key -> keyOf(row, key)).toList(), first -> new ArrayList<>())
                .add(row));
        return groups;
    }

    /** The keys of the groups that pass the tests, in the order given and then in their own. */
    public List<List<Object>> rank(
            SortedMap<List<Object>, List<Row>> groups, List<GroupFilter> having, List<GroupOrder> order) {
        Comparator<List<Object>> comparator = Comparator.comparingInt(unused -> 0);
        for (GroupOrder key : order) {
            Map<List<Object>, Object> values = new HashMap<>();
            groups.forEach((keys, rows) -> values.put(
                    keys,
                    key instanceof GroupOrder.ByMeasure by
                            ? rounded(figure(rows, by.measure()))
                            : keys.get(((GroupOrder.ByKey) key).index())));
            comparator = comparator.thenComparing(
                    values::get, Comparator.nullsLast(key.descending() ? VALUES.reversed() : VALUES));
        }
        return groups.keySet().stream()
                .filter(keys -> having.stream()
                        .allMatch(filter -> passes(figure(groups.get(keys), filter.measure()), filter.test())))
                .sorted(comparator)
                .toList();
    }

    /** A measure over some rows. */
    public BigDecimal figure(List<Row> rows, MeasureExpression measure) {
        if (measure instanceof Arithmetic arithmetic) {
            BigDecimal left = figure(rows, arithmetic.left());
            BigDecimal right = figure(rows, arithmetic.right());
            return left == null || right == null
                    ? null
                    : switch (arithmetic.operation()) {
                        case ADD -> left.add(right);
                        case SUBTRACT -> left.subtract(right);
                        case MULTIPLY -> left.multiply(right);
                        case DIVIDE -> divide(left, right);
                    };
        }
        return measure instanceof AggregateCall call
                ? aggregate(where(rows, call.conditions()), call)
                : ((Constant) measure).value();
    }

    /** Null if either is null, or the divisor is zero. */
    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return dividend == null || divisor == null || divisor.signum() == 0
                ? null
                : dividend.divide(divisor, MathContext.DECIMAL128);
    }

    /** The key of a row. */
    public Object keyOf(Row row, Dimension key) {
        Object value = SampleTable.valueOf(row, key.field());
        if (value == null || (key instanceof GroupKey plain && plain.bucket() == null)) {
            return value;
        }
        if (key instanceof BinKey bins) {
            BigDecimal rest = ((BigDecimal) value).remainder(bins.width());
            return plain(((BigDecimal) value).subtract(rest.signum() < 0 ? rest.add(bins.width()) : rest));
        }
        ZonedDateTime time = value instanceof LocalDate date ? date.atStartOfDay(zone) : ((Instant) value).atZone(zone);
        LocalDate day = time.toLocalDate();
        LocalDate monday = day.minusDays(day.getDayOfWeek().getValue() - 1L);
        if (key instanceof DatePartKey part) {
            return BigDecimal.valueOf(
                    switch (part.part()) {
                        case HOUR_OF_DAY -> time.getHour();
                        case DAY_OF_WEEK -> day.getDayOfWeek().getValue();
                        case DAY_OF_MONTH -> day.getDayOfMonth();
                        case WEEK_OF_YEAR -> (monday.plusDays(3).getDayOfYear() + 6) / 7;
                        case MONTH_OF_YEAR -> day.getMonthValue();
                        case QUARTER_OF_YEAR -> (day.getMonthValue() + 2) / 3;
                    });
        }
        return switch (((GroupKey) key).bucket()) {
            case HOUR -> time.toInstant().minusSeconds(time.getMinute() * 60L + time.getSecond());
            case DAY -> day;
            case WEEK -> monday;
            case MONTH -> LocalDate.of(day.getYear(), day.getMonth(), 1);
            case QUARTER -> LocalDate.of(day.getYear(), (day.getMonthValue() - 1) / 3 * 3 + 1, 1);
            case YEAR -> LocalDate.of(day.getYear(), 1, 1);
        };
    }

    private BigDecimal aggregate(List<Row> rows, AggregateCall call) {
        List<Object> values = call.field() == null
                ? List.of()
                : rows.stream()
                        .map(row -> SampleTable.valueOf(row, call.field()))
                        .filter(Objects::nonNull)
                        .sorted(VALUES)
                        .toList();
        IntFunction<BigDecimal> number = index -> numberOf(values.get(index));
        Supplier<BigDecimal> sum =
                () -> IntStream.range(0, values.size()).mapToObj(number).reduce(BigDecimal.ZERO, BigDecimal::add);
        return switch (call.function()) {
            case COUNT -> BigDecimal.valueOf(rows.size());
            case COUNT_VALUES -> BigDecimal.valueOf(values.size());
            case COUNT_DISTINCT -> BigDecimal.valueOf(new HashSet<>(values).size());
            case SUM -> sum.get();
            case AVG -> divide(sum.get(), BigDecimal.valueOf(values.size()));
            case MIN -> values.isEmpty() ? null : number.apply(0);
            case MAX -> values.isEmpty() ? null : number.apply(values.size() - 1);
            case MEDIAN, PERCENTILE -> {
                if (values.isEmpty()) {
                    yield null;
                }
                BigDecimal place = call.fraction().multiply(BigDecimal.valueOf(values.size() - 1L));
                BigDecimal weight = place.remainder(BigDecimal.ONE);
                yield number.apply(place.intValue())
                        .multiply(BigDecimal.ONE.subtract(weight))
                        .add(number.apply(
                                        place.setScale(0, RoundingMode.CEILING).intValue())
                                .multiply(weight));
            }
        };
    }

    private BigDecimal numberOf(Object value) {
        return value instanceof BigDecimal number
                ? number
                : BigDecimal.valueOf(
                        (value instanceof LocalDate day ? day.atStartOfDay(zone).toInstant() : (Instant) value)
                                .toEpochMilli());
    }

    @SuppressWarnings("unchecked") // Both are values of one column.
    private static int compare(Object a, Object b) {
        return a instanceof String text
                ? Arrays.compare(
                        text.codePoints().toArray(), ((String) b).codePoints().toArray())
                : ((Comparable<Object>) a).compareTo(b);
    }
}
