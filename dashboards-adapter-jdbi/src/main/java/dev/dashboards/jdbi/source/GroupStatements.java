package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.internal.data.Part;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.time.TimeBucket;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The statements that aggregate. Each returns keys and then parts. Hosts' expressions stand in a subquery, so no name
 * that is used outside it can be a table's.
 */
record GroupStatements(Statements statements, List<GroupKey> keys, List<Part> parts) {
    static GroupStatements of(Statements statements, GroupsRequest request) {
        return new GroupStatements(statements, request.keys(), Part.of(request.measure(), Set.of()));
    }

    /** Asks for one cell more than the limit, to learn whether there are more. */
    Sql tally(Scan scan) {
        return Sql.of(
                "{0} limit " + (scan.limit() + 1), grouped(statements.fromWhere(List.of(), scan.anyOf()), statements));
    }

    Sql groups(GroupsRequest request) {
        Sql rows = statements.fromWhere(request.slice().conditions());

        int limit = request.limit() + 1;
        if (keys.isEmpty()) {
            return grouped(rows, statements);
        }
        // A key that is not finite belongs to the null group, even where it would have been cut.
        Statements guarded = statements.guarded();
        if (request.overflow() == GroupsRequest.Overflow.AGGREGATE) {
            return withRemainder(grouped(rows, request.top() == 0 ? statements : guarded), request);
        }
        if (request.top() == 0 && request.overflow() == GroupsRequest.Overflow.CUT) {
            return Sql.of("{0} order by " + numbered("", keys.size()) + " limit " + limit, grouped(rows, statements));
        }
        return keys.size() == 1
                ? Sql.of(
                        "select * from {0} order by {1} limit " + Math.min(request.top(), limit),
                        named(grouped(rows, guarded)),
                        largestFirst(request.measure()))
                : new GroupStatements(guarded, keys, parts).ranked(rows, request);
    }

    /** How many groups come before the one that holds the rest. */
    static int shownBy(GroupsRequest request) {
        return request.top() == 0 ? request.limit() : Math.min(request.top(), request.limit());
    }

    /** All groups past those that are shown become one last group, in the same scan. */
    private Sql withRemainder(Sql grouped, GroupsRequest request) {
        int shown = shownBy(request);
        String slot = "least(place, " + (shown + 1) + ")";
        String key = "case when place <= " + shown + " then k1 end";
        return Sql.of(
                "select " + key + ", " + merging(request.measure()) + "(p1)" + (parts.size() > 1 ? ", sum(p2)" : "")
                        + " from (select *, row_number() over (order by {1}) as place from {0}) as ranked"
                        + " group by " + slot + ", " + key + " order by " + slot,
                named(grouped),
                request.top() == 0 ? Sql.of("k1") : largestFirst(request.measure()));
    }

    /** A figure that is not finite comes first, so that it shows. */
    private Sql largestFirst(Measure measure) {
        return Sql.of(
                "(p1 is not null and {0} is null) desc, {1} desc nulls last, k1",
                statements.expressions().finite(Sql.of("p1"), ColumnType.NUMBER),
                figure(measure, Sql.of("p1"), Sql.of("p2")));
    }

    /** Keeps the largest values of the first key, and puts the largest series first, as far as the request asks. */
    private Sql ranked(Sql rows, GroupsRequest request) {
        String keyNames = numbered("k", keys.size());
        String columns = keyNames + ", " + numbered("p", parts.size());
        Sql groups = named(grouped(rows, statements));
        String order = "place, " + keyNames;
        if (request.top() > 0) {
            groups = Sql.of(
                    "(select * from (select " + columns
                            + ", dense_rank() over (order by total desc nulls last, k1) as place"
                            + " from {0}) as ranked where place <= " + request.top() + ") as kept",
                    totalled(groups, columns, "k1", request.measure()));
        }
        if (request.overflow() == GroupsRequest.Overflow.CUT_SMALLEST_SERIES) {
            groups = totalled(groups, columns, "k2", request.measure());
            order = "total desc nulls last, k2, k1";
        }
        return Sql.of("select " + columns + " from {0} order by " + order + " limit " + (request.limit() + 1), groups);
    }

    /** Adds to each group the figure of all that share one of its keys. */
    private Sql totalled(Sql groups, String columns, String key, Measure measure) {
        return Sql.of(
                "(select " + columns + ", {0} as total from {1} window w as (partition by " + key + ")) as totalled",
                figure(measure, Sql.of(merging(measure) + "(p1) over w"), Sql.of("sum(p2) over w")),
                groups);
    }

    private static String merging(Measure measure) {
        return switch (measure.aggregation()) {
            case COUNT, SUM, AVG -> "sum";
            case MIN -> "min";
            case MAX -> "max";
        };
    }

    private Sql figure(Measure measure, Sql first, Sql second) {
        return switch (measure.aggregation()) {
            case COUNT, SUM -> Sql.of("coalesce({0}, 0)", first);
            case AVG -> statements.expressions().quotient(first, second);
            case MIN, MAX -> first;
        };
    }

    private Sql named(Sql grouped) {
        return Sql.of(
                "({0}) as grouped (" + numbered("k", keys.size()) + ", " + numbered("p", parts.size()) + ")", grouped);
    }

    private Sql grouped(Sql rows, Statements forKeys) {
        Expressions expressions = statements.expressions();
        Map<Sql, Sql> inputs = new LinkedHashMap<>();
        UnaryOperator<Sql> input =
                expression -> inputs.computeIfAbsent(expression, first -> Sql.of("c" + (inputs.size() + 1)));
        List<Sql> groups = new ArrayList<>();
        List<Sql> columns = new ArrayList<>();
        for (GroupKey key : keys) {
            Sql value = forKeys.value(key.field());
            TimeBucket bucket = key.bucket();
            Sql name = input.apply(bucket == null ? value : expressions.bucket(value, key.field(), bucket));
            groups.add(name);
            columns.add(
                    key.type() == ColumnType.DATE
                            ? Sql.of("cast({0} as date)", name)
                            : expressions.ordered(name, key.type()));
        }
        parts.forEach(part -> columns.add(aggregate(part, input)));
        boolean isFenced = keys.stream().anyMatch(key -> key.bucket() != null || expressions.isComputed(key.field()));
        List<Sql> selected = new ArrayList<>();
        inputs.forEach((expression, name) -> selected.add(Sql.of("{0} as {1}", expression, name)));
        return Sql.of(
                "select {0} from (select {1} {2}" + (isFenced ? expressions.fence() : "") + ") as scanned"
                        + (keys.isEmpty() ? "" : " group by {3}"),
                Sql.join(", ", columns),
                selected.isEmpty() ? Sql.of("1 as one") : Sql.join(", ", selected),
                rows,
                Sql.join(", ", groups));
    }

    private Sql aggregate(Part part, UnaryOperator<Sql> input) {
        Expressions expressions = statements.expressions();
        Field field = part.field();
        Supplier<Sql> value = () -> input.apply(statements.value(requireNonNull(field)));
        Sql all = switch (part.kind()) {
            case ROWS -> Sql.of("count(*)");
            case VALUES -> Sql.of("count({0})", value.get());
            case SUM -> expressions.sum(value.get(), requireNonNull(field));
            case MIN -> Sql.of("min({0})", value.get());
            case MAX -> Sql.of("max({0})", value.get());
        };
        Sql own = part.conditions().isEmpty()
                ? all
                : Sql.of(
                        "{0} filter (where {1})",
                        all, input.apply(new Predicates(expressions).allOf(part.conditions())));
        return field != null && field.type().isTemporal() ? expressions.epochMillis(own, field) : own;
    }

    private static String numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).collect(joining(", "));
    }
}
