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
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded random parts of requests on {@link SampleTable}. */
public final class RandomRequests {
    /** Every operator, on every type that it fits. */
    public static final List<Condition> CONDITIONS = List.of(
            condition("Name", Operator.EQ, "Zebra"),
            condition("Name", Operator.EQ, ""),
            condition("Name", Operator.NE, "apple"),
            condition("Name", Operator.IN, "it's", "😀", "ärger"),
            condition("Name", Operator.IS_NULL),
            condition("Name", Operator.CONTAINS, "ÄR"),
            condition("Name", Operator.STARTS_WITH, "A_"),
            condition("Name", Operator.ENDS_WITH, "E"),
            condition("Paid", Operator.EQ, true),
            condition("Paid", Operator.NE, true),
            condition("Size", Operator.GTE, BigDecimal.valueOf(2)),
            condition("Size", Operator.IN, BigDecimal.ONE, BigDecimal.valueOf(3)),
            condition("Amount", Operator.BETWEEN, BigDecimal.valueOf(-2), new BigDecimal("20.5")),
            condition("Amount", Operator.LT, BigDecimal.ZERO),
            condition("Amount", Operator.IS_NOT_NULL),
            condition("Day", Operator.GT, LocalDate.of(2026, 3, 31)),
            condition("Day", Operator.LTE, LocalDate.of(2026, 10, 24)),
            condition("At", Operator.GTE, Instant.parse("2026-04-01T00:00:00Z")),
            condition("At", Operator.LT, Instant.parse("2026-10-25T01:00:00Z")));

    /** Zones with a clock change of an hour or half an hour, with an odd offset, or with neither. */
    public static final List<String> ZONES =
            List.of("UTC", "Europe/Vienna", "America/New_York", "Asia/Kathmandu", "Australia/Lord_Howe", "CET");

    private final Random random;

    /** The same seed gives the same requests. */
    public RandomRequests(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    private static Condition condition(String field, Operator operator, Object... values) {
        return Condition.of(SampleTable.field(field), operator, values);
    }

    /** One of the choices. */
    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** True once in so many times. */
    public boolean onceIn(int times) {
        return random.nextInt(times) == 0;
    }

    /** From {@code min} to {@code max} different items. */
    public <T> List<T> some(int min, int max, Supplier<T> item) {
        return Stream.generate(item)
                .limit(min + (long) random.nextInt(max - min + 1))
                .distinct()
                .toList();
    }

    /** Mostly one with many rows. */
    public String tenant() {
        return oneOf(List.of("a", "a", "a", "a", "A", "A", "c", "d", "e"));
    }

    /** One with a clock change, an odd offset, or neither. */
    public ZoneId zone() {
        return ZoneId.of(oneOf(ZONES));
    }

    /** Up to so many. */
    public List<Condition> conditions(int max) {
        return some(0, max, () -> oneOf(CONDITIONS));
    }

    /** A field's value, or its time bucket. */
    public GroupKey plainKey() {
        return onceIn(3)
                ? new GroupKey(timeField(), oneOf(List.of(TimeBucket.values())))
                : GroupKey.of(SampleTable.field(
                        oneOf(List.of("Name", "Name", "Size", "Size", "Paid", "Day", "Amount", "At"))));
    }

    /** Any kind of key. */
    public Dimension key() {
        if (onceIn(6)) {
            return new DatePartKey(timeField(), oneOf(List.of(DatePart.values())));
        }
        return onceIn(6)
                ? new BinKey(numberField(), new BigDecimal(oneOf(List.of("2", "2.5", "0.7", "10"))))
                : plainKey();
    }

    /** One of the functions, on a field that it accepts, now and then with conditions. */
    public AggregateCall call(Collection<AggregateFunction> functions) {
        AggregateFunction function = oneOf(functions.stream().sorted().toList());
        Field field = function == AggregateFunction.COUNT_DISTINCT
                ? SampleTable.field(oneOf(List.of("Name", "Amount", "Day", "At", "Paid")))
                : numberField();
        return new AggregateCall(function, field, new BigDecimal(oneOf(List.of("0", "0.25", "0.9", "1"))), Set.of())
                .where(onceIn(3) ? conditions(2) : List.of());
    }

    /** An aggregate, or arithmetic on some. */
    public MeasureExpression measure(Collection<AggregateFunction> functions) {
        if (!onceIn(3)) {
            return call(functions);
        }
        return new Arithmetic(
                call(functions),
                oneOf(List.of(Arithmetic.Operation.values())),
                onceIn(4) ? new Constant(new BigDecimal("2.5")) : call(functions));
    }

    /** Its bound is one that no figure has, so that rounding cannot decide it. */
    public GroupFilter having(MeasureExpression measure) {
        return new GroupFilter(
                measure,
                Condition.of(
                        new Field("Figure", ColumnType.NUMBER, null),
                        oneOf(List.of(Operator.GT, Operator.LTE)),
                        new BigDecimal(oneOf(List.of("0.50173", "2.00173", "10.00173")))));
    }

    /** The date or the timestamp. */
    public Field timeField() {
        return SampleTable.field(oneOf(List.of("At", "Day")));
    }

    /** The decimal or the integer. */
    public Field numberField() {
        return SampleTable.field(oneOf(List.of("Amount", "Size")));
    }
}
