package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code group by}. It returns its keys as k1, k2 and so on, and then its parts as p1, p2 and so on. Hosts'
 * expressions stand in a subquery, so no name that is used outside it can be a table's.
 *
 * @param guardsKeys whether a key that is not finite must become null even where values are expected to be finite
 */
record GroupBy(Statements statements, List<Dimension> keys, List<AggregateCall> parts, boolean guardsKeys) {
    static Sql key(int index) {
        return Sql.raw("k" + (index + 1));
    }

    static Sql part(int index) {
        return Sql.raw("p" + (index + 1));
    }

    Sql over(Sql fromWhere) {
        Expressions expressions = statements.expressions();
        Map<Sql, Sql> inputs = new LinkedHashMap<>();
        UnaryOperator<Sql> input =
                expression -> inputs.computeIfAbsent(expression, first -> Sql.raw("c" + (inputs.size() + 1)));
        List<Sql> groups = new ArrayList<>();
        List<Sql> columns = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            Dimension key = keys.get(i);
            Sql name = input.apply(
                    expressions.key(key, (guardsKeys ? statements.guarded() : statements).value(key.field())));
            groups.add(name);
            columns.add(Sql.of("{0} as {1}", expressions.keyAsRead(key, name), key(i)));
        }
        Map<Integer, Sql> aggregates = new LinkedHashMap<>();
        Map<Integer, Sql> countedValues = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            AggregateCall part = parts.get(i);
            if (part.function() == AggregateFunction.PERCENTILE && expressions.dialect.findsPercentilesByCounting()) {
                countedValues.put(i, input.apply(valueIfPassing(part)));
            } else {
                aggregates.put(i, aggregate(part, input));
            }
        }
        Sql count = countedValues.isEmpty() ? null : aggregate(AggregateCall.COUNT, input);
        List<Sql> selected = new ArrayList<>();
        inputs.forEach((expression, name) -> selected.add(Sql.of("{0} as {1}", expression, name)));
        Sql select =
                Sql.of("select {0} {1}", selected.isEmpty() ? Sql.of("1 as one") : Sql.join(", ", selected), fromWhere);
        Sql rows = keys.stream().anyMatch(expressions::isComputed) ? expressions.dialect.fenced(select) : select;
        Sql plain = grouped(with(columns, partColumns(aggregates)), rows, groups);
        if (count == null) {
            return plain;
        }
        // Each percentile is a statement of its own, and all are merged by their keys.
        List<Sql> names = IntStream.range(0, keys.size()).mapToObj(GroupBy::key).toList();
        List<Sql> branches = new ArrayList<>(aggregates.isEmpty() ? List.of() : List.of(plain));
        countedValues.forEach((index, value) -> {
            Sql counts = grouped(
                    with(columns, List.of(Sql.of("{0} as v, {1} as n", value, count))),
                    rows,
                    with(groups, List.of(value)));
            Sql fraction =
                    expressions.dialect.decimal(requireNonNull(parts.get(index).fraction()));
            branches.add(grouped(
                    with(names, partColumns(Map.of(index, Sql.raw("percentile")))),
                    new CountedPercentile(names, counts, fraction).select(expressions.dialect),
                    List.of()));
        });
        return grouped(
                with(
                        names,
                        IntStream.range(0, parts.size())
                                .mapToObj(i -> Sql.of("max({0}) as {0}", part(i)))
                                .toList()),
                Sql.join(" union all ", branches),
                names);
    }

    /** Runs a statement that returns these keys, and then so many numbers. */
    List<ScanResult.Cell> read(Sql select, int numbers) {
        Session session = statements.expressions().session;
        List<ColumnType> types = keys.stream().map(Dimension::type).toList();
        List<ScanResult.Cell> cells = new ArrayList<>();
        session.forEach(select, row -> {
            List<@Nullable BigDecimal> values = new ArrayList<>(numbers);
            for (int i = 1; i <= numbers; i++) {
                values.add((BigDecimal) session.dialect().read(row, types.size() + i, ColumnType.NUMBER));
            }
            cells.add(new ScanResult.Cell(new Row(session.read(row, types)), values));
        });
        return cells;
    }

    /** Every part under its name, with null for those that have no value here. */
    private List<Sql> partColumns(Map<Integer, Sql> values) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> Sql.of("{0} as {1}", values.getOrDefault(i, Sql.raw("null")), part(i)))
                .toList();
    }

    private static Sql grouped(List<Sql> columns, Sql rows, List<Sql> groups) {
        return Sql.of(
                "select {0} from ({1}) as scanned" + (groups.isEmpty() ? "" : " group by {2}"),
                Sql.join(", ", columns),
                rows,
                Sql.join(", ", groups));
    }

    private static List<Sql> with(List<Sql> first, List<Sql> more) {
        return Stream.concat(first.stream(), more.stream()).toList();
    }

    private Sql valueIfPassing(AggregateCall part) {
        Sql value = statements.guarded().value(requireNonNull(part.field()));
        return Sql.of(
                "case when {0} then {1} end",
                part.conditions().isEmpty()
                        ? Sql.raw("true")
                        : new Predicates(statements.expressions()).allOf(part.conditions()),
                value);
    }

    private Sql aggregate(AggregateCall asked, UnaryOperator<Sql> input) {
        Expressions expressions = statements.expressions();
        SqlDialect dialect = expressions.dialect;
        AggregateCall part = dialect.storedAs(asked);
        Field field = part.field();
        Sql filter =
                part.conditions().isEmpty() ? null : input.apply(new Predicates(expressions).allOf(part.conditions()));
        if (field == null) {
            return dialect.aggregate(part, Sql.of("*"), false, filter);
        }
        // A NaN shows in a sum, but would hide in a count.
        boolean showsNaN = part.function() == AggregateFunction.COUNT_VALUES
                ? isSummedToo(part)
                : part.valueKind() != ValueKind.COUNT;
        Sql value = input.apply((showsNaN ? statements : statements.guarded()).value(field));
        Sql result =
                dialect.aggregate(part, dialect.ordered(value, field.type()), expressions.isInteger(field), filter);
        return part.valueKind() == ValueKind.DATE
                ? dialect.epochMillis(result, field.type(), expressions.zone)
                : result;
    }

    private boolean isSummedToo(AggregateCall count) {
        return parts.stream()
                .anyMatch(other -> other.function() == AggregateFunction.SUM
                        && Objects.equals(other.field(), count.field())
                        && other.conditions().equals(count.conditions()));
    }
}
