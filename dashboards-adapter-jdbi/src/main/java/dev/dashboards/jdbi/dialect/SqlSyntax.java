package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The half of a {@link SqlDialect} that writes SQL. The defaults are standard SQL for a session in UTC, so a dialect
 * overrides only what its database spells differently.
 */
@Beta
public abstract class SqlSyntax {
    private static final Set<String> INTEGERS = Set.of("tinyint", "smallint", "integer", "bigint");

    SqlSyntax() {}

    /** SQL that a host declared, as the driver must get it, and without the semicolons and comments that may end it. */
    public Sql hostSql(String sql) {
        return HostSql.STANDARD.embeddable(sql);
    }

    /** A name in quotes. */
    public Sql identifier(String name) {
        return Sql.identifier(name);
    }

    /**
     * The table of that name, whatever it is called. Text that names no table is SQL. By default each part of a name is
     * quoted.
     */
    public Sql table(String name, SqlSession session) {
        return name.matches("[^\\s\"(),;]+")
                ? Sql.join(
                        ".",
                        Arrays.stream(name.split("\\.", -1))
                                .map(this::identifier)
                                .toList())
                : hostSql(name);
    }

    /** Whether a type, by the driver's name for it, holds whole numbers. */
    public boolean isInteger(String typeName) {
        return INTEGERS.contains(typeName);
    }

    /** A value to compare with, of a Java type that {@link ColumnType} names. */
    public Sql parameter(Object value) {
        return Sql.parameter(value);
    }

    /** A column as its declared type, in a form that its index can serve. Numbers must be exact, never floats. */
    public abstract Sql comparable(SqlColumn column, ColumnType type, SqlSession session);

    /** Like {@link #comparable}, in the form that is selected and grouped by. A timestamp must have a zone. */
    public Sql value(SqlColumn column, ColumnType type, SqlSession session) {
        Sql value = comparable(column, type, session);
        return type == ColumnType.TEXT ? exact(value, session) : value;
    }

    /** A text that equals only the very same text, whatever its collation. */
    public Sql exact(Sql text, SqlSession session) {
        return text;
    }

    /** A value that sorts as {@link ValueOrder} does, which for text is by code point. */
    public Sql ordered(Sql value, ColumnType type) {
        return value;
    }

    /** Makes NaN and infinity null, if a {@link #value} can be either. */
    public Sql finite(Sql value, ColumnType type) {
        return value;
    }

    /** What keeps a range that is open at one end from taking in NaN or infinity; empty if values can be neither. */
    public Optional<Sql> finiteBound(Sql comparable, boolean isOpenAbove) {
        return Optional.empty();
    }

    /** What keeps any range from taking in stored values that mean null, such as zero dates; empty if there are none. */
    public Optional<Sql> validity(Sql comparable, ColumnType type) {
        return Optional.empty();
    }

    /**
     * The start of the bucket that holds a date or timestamp: an instant for an hour, and otherwise a time on its first
     * day.
     */
    public abstract Sql bucket(Sql time, ColumnType type, TimeBucket bucket, ZoneId zone);

    /** A part of a date or timestamp, as a whole number. */
    public abstract Sql datePart(Sql time, ColumnType type, DatePart part, ZoneId zone);

    /** A date or timestamp in epoch milliseconds. A date counts from its midnight in the zone. */
    public abstract Sql epochMillis(Sql time, ColumnType type, ZoneId zone);

    /** The lower bound of a number's bin. It takes remainders, since a rounded quotient can fall into the next bin. */
    public Sql bin(Sql number, BigDecimal width) {
        return Sql.of("({0} - mod(mod({0}, {1}) + {1}, {1}))", number, decimal(width));
    }

    /**
     * Compares a column with a date or an instant.
     *
     * @param comparable the column as {@link #comparable} gives it
     * @param operator {@code =}, {@code <}, {@code <=}, {@code >} or {@code >=}
     */
    public Sql compare(SqlColumn column, Sql comparable, String operator, Temporal time) {
        return Sql.of("{0} " + operator + " {1}", comparable, parameter(time));
    }

    /**
     * Whether a column that is read as text is exactly one of some texts, where casting it would lose its index.
     *
     * @param table what the column is selected from
     * @return empty, as by default, to test its {@link #comparable} form
     */
    public Optional<Sql> isAnyTextInOwnType(SqlColumn column, List<String> texts, Sql table, SqlSession session) {
        return Optional.empty();
    }

    /** Whether a value is one of a list that is not empty. */
    public Sql isAnyOf(Sql value, List<Object> values) {
        return Sql.of(
                "{0} in ({1})",
                value, Sql.join(", ", values.stream().map(this::parameter).toList()));
    }

    /** Whether a text holds a match for a regular expression, which may have to reach the text's end. */
    public Sql matches(Sql text, String pattern, boolean toTheEnd) {
        return Sql.of("regexp_like({0}, {1})", text, Sql.parameter(pattern + (toTheEnd ? "\\z" : "")));
    }

    /** The functions that {@link #aggregate} can write. By default those are all but the percentile. */
    public Set<AggregateFunction> functions() {
        return Set.of(
                AggregateFunction.COUNT,
                AggregateFunction.COUNT_VALUES,
                AggregateFunction.COUNT_DISTINCT,
                AggregateFunction.SUM,
                AggregateFunction.MIN,
                AggregateFunction.MAX);
    }

    /**
     * One of its {@link #functions} over a column of a subquery. A sum or a percentile of values that are not all
     * finite must not be finite either.
     *
     * @param isInteger whether the input is a whole number, whose sum must not overflow
     * @param filter what the rows must pass; null for all rows
     */
    public Sql aggregate(AggregateCall call, Sql input, boolean isInteger, @Nullable Sql filter) {
        return switch (call.function()) {
            case COUNT, COUNT_VALUES -> filtered("count({0})", input, filter);
            case COUNT_DISTINCT -> filtered("count(distinct {0})", input, filter);
            case SUM -> filtered("sum({0})", input, filter);
            case MIN -> filtered("min({0})", input, filter);
            case MAX -> filtered("max({0})", input, filter);
            case AVG, MEDIAN, PERCENTILE -> throw new IllegalArgumentException("The dialect has no " + call.function());
        };
    }

    /**
     * Whether a percentile is found from how often each value occurs, with window functions, and not by {@link #aggregate}.
     * By default it is not.
     */
    public boolean findsPercentilesByCounting() {
        return false;
    }

    /**
     * What to compute in place of an aggregate, in a table whose rows are groups already: a count is there the sum of a
     * column of counts. By default it is the aggregate itself.
     */
    public AggregateCall storedAs(AggregateCall call) {
        return call;
    }

    /** Arithmetic on aggregates, by which groups are tested and ordered. Dividing by zero must give null. */
    public Sql arithmetic(Sql left, Arithmetic.Operation operation, Sql right) {
        return Sql.of(
                switch (operation) {
                    case ADD -> "({0} + {1})";
                    case SUBTRACT -> "({0} - {1})";
                    case MULTIPLY -> "({0} * {1})";
                    case DIVIDE -> "({0} / nullif({1}, 0))";
                },
                operand(left),
                operand(right));
    }

    /** One key of an {@code order by}. Null must come last in both directions. */
    public Sql sortKey(SortKey key) {
        return Sql.of(
                "{0}" + (key.descending() ? " desc" : "") + (key.mayBeNull() ? " nulls last" : ""), key.reference());
    }

    /** A statement that skips some of its rows, and returns at most so many. */
    public Sql page(Sql select, long offset, int limit) {
        return Sql.of("{0} offset " + offset + " rows fetch first " + limit + " rows only", select);
    }

    /** A subquery whose computed keys the database had better not estimate. By default it is left as it is. */
    public Sql fenced(Sql subquery) {
        return subquery;
    }

    /** Whether the driver's word that a column of this table is never null can be trusted. By default it is not. */
    public boolean trustsNotNull(String table) {
        return false;
    }

    /**
     * An exact number as a literal that is not an integer, so that arithmetic with it neither overflows nor truncates.
     */
    public Sql decimal(BigDecimal number) {
        return Sql.raw("(" + number.setScale(Math.max(1, number.scale())).toPlainString() + ")");
    }

    /**
     * Fills the slot of an aggregate such as {@code sum({0})}, for only the rows that pass a filter if there is one.
     */
    protected Sql filtered(String aggregate, Sql input, @Nullable Sql filter) {
        Sql all = Sql.of(aggregate, input);
        return filter == null ? all : Sql.of("{0} filter (where {1})", all, filter);
    }

    /** An aggregate in the type that {@link #arithmetic} is done in. */
    protected Sql operand(Sql number) {
        return Sql.of("cast({0} as decimal(38, 16))", number);
    }
}
