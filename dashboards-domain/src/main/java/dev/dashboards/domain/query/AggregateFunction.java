package dev.dashboards.domain.query;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.text.WireNames;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function from the values of many rows to one number. Each constant holds all that the engine knows about its
 * function: the columns it accepts, the kind of its result, its value over no rows, and how its parts merge.
 *
 * <p>Later releases may add constants. A source is only asked for the functions that it says it has.
 */
@Beta
public enum AggregateFunction {
    /** How many rows there are. It takes no field. */
    COUNT(Result.COUNT, BigDecimal::add) {
        @Override
        public BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return BigDecimal.valueOf(values.size());
        }
    },
    /** How many values are not null. It is a part of an average. */
    COUNT_VALUES(Result.COUNT, BigDecimal::add) {
        @Override
        public BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return BigDecimal.valueOf(values.size());
        }
    },
    /** How many different values there are, without null. */
    COUNT_DISTINCT(Result.COUNT, null) {
        @Override
        public boolean accepts(ColumnType type) {
            return type != ColumnType.GEOGRAPHY;
        }

        @Override
        public boolean ignoresDuplicates() {
            return true;
        }

        @Override
        public BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return BigDecimal.valueOf(Set.copyOf(values).size());
        }
    },
    /** The exact sum. */
    SUM(Result.NUMBER, BigDecimal::add) {
        @Override
        public BigDecimal overNoRows() {
            return BigDecimal.ZERO;
        }

        @Override
        public BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return numbers(values).reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    },
    /** The mean, to at least 16 significant digits. */
    AVG(Result.NUMBER, null) {
        @Override
        public List<AggregateFunction> parts() {
            return List.of(SUM, COUNT_VALUES);
        }

        @Override
        public @Nullable BigDecimal finish(List<@Nullable BigDecimal> parts) {
            BigDecimal sum = parts.get(0);
            BigDecimal count = parts.get(1);
            return sum == null || count == null || count.signum() == 0 ? null : Decimals.quotient(sum, count);
        }

        @Override
        public @Nullable BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return finish(Arrays.asList(SUM.apply(values, null), COUNT_VALUES.apply(values, null)));
        }
    },
    /** The smallest number, or the earliest time in epoch milliseconds. */
    MIN(Result.LIKE_COLUMN, BigDecimal::min) {
        @Override
        public @Nullable BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return numbers(values).min(Comparator.naturalOrder()).orElse(null);
        }
    },
    /** The largest number, or the latest time in epoch milliseconds. */
    MAX(Result.LIKE_COLUMN, BigDecimal::max) {
        @Override
        public @Nullable BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return numbers(values).max(Comparator.naturalOrder()).orElse(null);
        }
    },
    /** The percentile at one half. */
    MEDIAN(Result.NUMBER, null) {
        @Override
        public List<AggregateFunction> parts() {
            return List.of(PERCENTILE);
        }

        @Override
        public @Nullable BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            return PERCENTILE.apply(values, HALF);
        }
    },
    /**
     * The value at a fraction of the way through the sorted values, interpolated like SQL's {@code percentile_cont}.
     */
    PERCENTILE(Result.NUMBER, null) {
        @Override
        public @Nullable BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction) {
            List<BigDecimal> sorted = numbers(values).sorted().toList();
            if (sorted.isEmpty()) {
                return null;
            }
            BigDecimal position = requireNonNull(fraction).multiply(BigDecimal.valueOf(sorted.size() - 1L));
            int index = position.intValue();
            BigDecimal below = sorted.get(index);
            BigDecimal above = sorted.get(Math.min(index + 1, sorted.size() - 1));
            return below.add(above.subtract(below).multiply(position.subtract(BigDecimal.valueOf(index))));
        }
    };

    /** The fraction of a {@link #MEDIAN}. */
    public static final BigDecimal HALF = new BigDecimal("0.5");

    private enum Result {
        COUNT,
        NUMBER,
        LIKE_COLUMN
    }

    private final Result result;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final @Nullable BinaryOperator<BigDecimal> merger;

    AggregateFunction(Result result, @Nullable BinaryOperator<BigDecimal> merger) {
        this.result = result;
        this.merger = merger;
    }

    /** The function that an {@link Aggregation} stands for. */
    public static AggregateFunction of(Aggregation aggregation) {
        return valueOf(aggregation.name());
    }

    /** The functions that a config or a metric may name, which leaves out {@link #COUNT_VALUES}. */
    public static List<AggregateFunction> selectable() {
        return List.of(COUNT, COUNT_DISTINCT, SUM, AVG, MIN, MAX, MEDIAN, PERCENTILE);
    }

    /**
     * Finds one of the {@link #selectable} functions by its name on the wire, such as {@code CountDistinct}, ignoring
     * case.
     */
    public static Optional<AggregateFunction> parse(String name) {
        return WireNames.parse(AggregateFunction.class, name).filter(selectable()::contains);
    }

    /** The message for a name that {@link #parse} does not know. */
    public static String mustBeOneOf() {
        return selectable().stream().map(WireNames::of).collect(joining(", ", "must be one of ", ""));
    }

    /** Whether a number can be a percentile's fraction: from 0 to 1, with at most 15 decimals. */
    public static boolean isFraction(BigDecimal number) {
        return number.signum() >= 0
                && number.compareTo(BigDecimal.ONE) <= 0
                && number.stripTrailingZeros().scale() <= 15;
    }

    /** The same function in a {@code Measure}; empty for one that a {@code Measure} cannot express. */
    public Optional<Aggregation> asAggregation() {
        return Arrays.stream(Aggregation.values())
                .filter(known -> of(known) == this)
                .findFirst();
    }

    /** Whether it can aggregate a column of the type. */
    public boolean accepts(ColumnType type) {
        return switch (result) {
            case COUNT -> true;
            case NUMBER -> type == ColumnType.NUMBER;
            case LIKE_COLUMN -> type.isRanged();
        };
    }

    /** What its result over a field is. A count is a count even of a column that holds money. */
    public ValueKind valueKind(@Nullable Field field) {
        if (result == Result.COUNT || field == null) {
            return ValueKind.COUNT;
        }
        if (field.type().isTemporal()) {
            return ValueKind.DATE;
        }
        return field.currency() == null ? ValueKind.NUMBER : ValueKind.CURRENCY;
    }

    /** Its result over no rows: zero for a count or a sum, and otherwise null. */
    public @Nullable BigDecimal overNoRows() {
        return result == Result.COUNT ? BigDecimal.ZERO : null;
    }

    /** The functions that a source computes for it. Most are their own only part. */
    public List<AggregateFunction> parts() {
        return List.of(this);
    }

    /** Its result, from the value of each of its {@link #parts}. A part over no rows may be null. */
    public @Nullable BigDecimal finish(List<@Nullable BigDecimal> parts) {
        BigDecimal value = parts.get(0);
        return value == null ? overNoRows() : Decimals.plain(value);
    }

    /**
     * Whether its result over several groups follows exactly from each group's parts. If not, it is read at its own
     * level.
     */
    public boolean isMergeable() {
        return parts().stream().allMatch(part -> part.merger != null);
    }

    /**
     * A part's value over two groups together, where null stands for no rows.
     *
     * @throws IllegalStateException if both have rows, and the function is not a mergeable part
     */
    public @Nullable BigDecimal merge(@Nullable BigDecimal first, @Nullable BigDecimal second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        if (merger == null) {
            throw new IllegalStateException("Two results of " + this + " cannot be merged.");
        }
        return merger.apply(first, second);
    }

    /** The function that does what {@link #merge} does: counts are summed. Empty unless it is a mergeable part. */
    public Optional<AggregateFunction> mergedBy() {
        return Optional.ofNullable(merger).map(any -> result == Result.COUNT ? SUM : this);
    }

    /** Whether a value that repeats changes nothing, so that an evaluator need keep it only once. */
    public boolean ignoresDuplicates() {
        return false;
    }

    /**
     * Computes it in memory.
     *
     * @param values none is null; they are {@link BigDecimal}s unless the function counts
     * @param fraction from 0 to 1 for {@link #PERCENTILE}; the others ignore it
     */
    public abstract @Nullable BigDecimal apply(Collection<?> values, @Nullable BigDecimal fraction);

    static Stream<BigDecimal> numbers(Collection<?> values) {
        return values.stream().map(BigDecimal.class::cast);
    }
}
