package dev.dashboards.jdbi.internal.rollup;

import dev.dashboards.domain.query.AggregateFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The SQL for a rollup. A table of rows has the columns of the copy's own.
 *
 * @param years those that any time in the rows lies in
 */
public record RollupSql(RollupShape shape, NavigableSet<Integer> years) {
    private static final String COUNT = StoredAggregate.COUNT.name();

    /** The groups of some rows, in the order that lets DuckDB skip other tenants and periods. */
    public String build(String rows, List<String> tenantColumns) {
        List<String> order = Stream.concat(tenantColumns.stream(), shape.times().keySet().stream())
                .toList();
        return merged(asGroups(rows, true)) + (order.isEmpty() ? "" : " order by " + String.join(", ", order));
    }

    /** About how many groups the rows have. */
    public String estimateGroups() {
        return "approx_count_distinct(hash(" + String.join(", ", concat(List.of("0"), keyValues(true))) + "))";
    }

    /** The rollup, with each of the split slots replaced by its rows, as groups of one. */
    public String read(String rollup, String rows, List<SplitSlot> splitSlots) {
        List<String> excluded = new ArrayList<>(List.of("true"));
        List<String> branches = new ArrayList<>();
        for (SplitSlot slot : splitSlots) {
            branches.add(
                    asGroups(rows, false) + " where " + slot.containsSql() + " and " + String.join(" and ", excluded));
            excluded.add(slot.excludesSql());
        }
        branches.add("select " + names() + " from " + rollup + " where " + String.join(" and ", excluded));
        return String.join(" union all ", branches);
    }

    /** Adds the added rows and subtracts the removed ones. That leaves the extremes of {@link #findStaleGroups} wrong. */
    public String applyChanges(String rollup, String added, String removed) {
        String negated = "select "
                + String.join(
                        ", ",
                        concat(shape.groupedColumns(), each(part -> part.isExtreme() ? "null" : "-" + part.name())))
                + " from (" + asGroups(removed, true) + ")";
        List<String> updates = each(part -> part.name() + " = "
                + (part.isExtreme()
                        ? (part.function() == AggregateFunction.MIN ? "least" : "greatest") + "(a." + part.name()
                                + ", b." + part.name() + ")"
                        : "coalesce(a." + part.name() + ", 0) + coalesce(b." + part.name() + ", 0)"));
        return "merge into " + rollup + " as a using (" + merged(asGroups(added, true) + " union all " + negated)
                + ") as b on " + sameGroup()
                + " when matched and a." + COUNT + " + b." + COUNT + " = 0 then delete"
                + " when matched then update set " + String.join(", ", updates)
                + " when not matched then insert";
    }

    /** The groups whose smallest or largest value is in a removed row; empty if the rollup has no extremes. */
    public Optional<String> findStaleGroups(String rollup, String removed) {
        return shape.aggregates().stream()
                .filter(StoredAggregate::isExtreme)
                .map(part -> "a." + part.name() + " = b." + part.name())
                .reduce((first, second) -> first + " or " + second)
                .map(isLost -> "select a.* from " + rollup + " as a join (" + merged(asGroups(removed, true))
                        + ") as b on " + sameGroup() + " where " + isLost);
    }

    /** Computes some groups anew from the rows. */
    public List<String> rebuildGroups(String rollup, String rows, String groups) {
        return List.of(
                "delete from " + rollup + " as a using " + groups + " as b where " + sameGroup(),
                "insert into " + rollup + " "
                        + merged("select a.* from (" + asGroups(rows, true) + ") as a semi join " + groups + " as b on "
                                + sameGroup()));
    }

    /** Each row as a group of its own. */
    private String asGroups(String rows, boolean cutsTimes) {
        List<String> values = keyValues(cutsTimes);
        List<String> columns = IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i) + " as " + shape.groupedColumns().get(i))
                .toList();
        return "select " + String.join(", ", concat(columns, each(part -> part.ofOneRowSql() + " as " + part.name())))
                + " from " + rows;
    }

    private String merged(String groups) {
        return "select "
                + String.join(
                        ", ", concat(shape.groupedColumns(), each(part -> part.mergedSql() + " as " + part.name())))
                + " from (" + groups + ") group by all having count(*) > 0";
    }

    private List<String> keyValues(boolean cutsTimes) {
        List<String> values = new ArrayList<>(shape.keys());
        shape.times().forEach((column, slots) -> values.add(cutsTimes ? slots.startSql(column, years) : column));
        return values;
    }

    private String sameGroup() {
        return shape.groupedColumns().stream()
                .map(column -> "a." + column + " is not distinct from b." + column)
                .reduce("true", (first, second) -> first + " and " + second);
    }

    private String names() {
        return String.join(", ", concat(shape.groupedColumns(), each(StoredAggregate::name)));
    }

    private List<String> each(Function<StoredAggregate, String> sql) {
        return shape.aggregates().stream().map(sql).toList();
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
