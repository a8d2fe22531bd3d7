package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Constant;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.internal.data.PartLayout;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.jdbi.dialect.SortKey;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statement that tests, orders and cuts a request's groups in the database. */
final class SelectionStatement {
    private final AggregateRequest request;
    private final PartLayout layout;
    private final SqlDialect dialect;
    private final GroupBy groupBy;
    private final Sql grouped;

    /** The further tests narrow the rows, before they are grouped. */
    SelectionStatement(Statements expecting, AggregateRequest request, List<Sql> furtherTests) {
        // A NaN in a group that is skipped or dropped would not show.
        Statements statements = request.offset() > 0 || !request.having().isEmpty() ? expecting.guarded() : expecting;
        this.request = request;
        this.layout = new PartLayout(request);
        this.dialect = statements.expressions().dialect;
        this.groupBy = new GroupBy(
                statements, request.keys(), layout.parts(), !request.order().isEmpty());
        // Without keys, a row that no part wants changes nothing, and an index may skip it.
        List<Set<Condition>> anyOf = request.keys().isEmpty()
                ? layout.parts().stream()
                        .map(AggregateCall::conditions)
                        .distinct()
                        .toList()
                : List.of();
        this.grouped = groupBy.over(statements.fromWhere(request.slice().conditions(), anyOf, furtherTests));
    }

    /** Reads the groups alone. It asks for one more than the limit, to learn whether there are more. */
    AggregateResult readGroups() {
        Sql select = request.keys().isEmpty()
                ? grouped
                : dialect.page(
                        Sql.of("select * from ({0}) as grouped where {1} order by {2}", grouped, passes(), order()),
                        request.offset(),
                        request.limit() + 1);
        List<ScanResult.Cell> cells = groupBy.read(select, layout.parts().size());
        return AggregateResult.of(finish(cells.stream().limit(request.limit())), cells.size() > request.limit());
    }

    /**
     * Reads the groups and, in the same scan, one more that merges all the others. From that come the count of groups,
     * and if the parts are mergeable the total and the other groups' figures.
     */
    AggregateResult readWithSummary() {
        int partCount = layout.parts().size();
        List<Sql> keys = IntStream.range(0, request.keys().size())
                .mapToObj(i -> Sql.of("case when slot > 0 then {0} end", GroupBy.key(i)))
                .toList();
        List<Sql> merged = IntStream.range(0, partCount)
                .mapToObj(i -> Sql.of(
                        WireNames.lowerFirst(WireNames.of(layout.parts()
                                        .get(i)
                                        .function()
                                        .mergedBy()
                                        .orElse(AggregateFunction.MAX)))
                                + "({0})",
                        GroupBy.part(i)))
                .toList();
        Sql tested = Sql.of(
                "select grouped.*, case when {1} then 1 else 0 end as passes from ({0}) as grouped", grouped, passes());
        Sql ranked = Sql.of(
                "select tested.*, row_number() over (order by "
                        + (request.having().isEmpty() ? "" : "passes desc, ") + "{1}) as place from ({0}) as tested",
                tested,
                order());
        Sql slotted = Sql.of(
                "select ranked.*, case when passes = 1 and place > " + request.offset() + " and place <= "
                        + (request.offset() + request.limit()) + " then place else 0 end as slot from ({0}) as ranked",
                ranked);
        List<ScanResult.Cell> cells = groupBy.read(
                Sql.of(
                        "select {0}, {1}, sum(passes), slot from ({2}) as slotted group by slot, {0} order by slot",
                        Sql.join(", ", keys), Sql.join(", ", merged), slotted),
                partCount + 2);

        boolean hasOthers = !cells.isEmpty()
                && requireNonNull(cells.get(0).values().get(partCount + 1)).signum() == 0;
        long count = cells.stream()
                .mapToLong(cell -> requireNonNull(cell.values().get(partCount)).longValueExact())
                .sum();
        List<AggregateResult.Group> groups = finish(cells.stream().skip(hasOthers ? 1 : 0));
        List<@Nullable BigDecimal> total = null;
        List<@Nullable BigDecimal> other = null;
        if (layout.isMergeable()) {
            List<@Nullable BigDecimal> all = layout.empty();
            cells.forEach(cell -> layout.merge(all, cell.values()));
            total = request.wantsTotal() ? layout.finish(all) : null;
            other = request.wantsOther() && hasOthers
                    ? layout.finish(cells.get(0).values())
                    : null;
        }
        return AggregateResult.of(groups, count - request.offset() > groups.size())
                .withSummary(total, other, request.wantsGroupCount() ? Long.valueOf(count) : null);
    }

    private List<AggregateResult.Group> finish(Stream<ScanResult.Cell> cells) {
        return cells.map(cell -> new AggregateResult.Group(cell.keys(), layout.finish(cell.values())))
                .toList();
    }

    private Sql passes() {
        var predicates = new Predicates(groupBy.statements().expressions());
        return request.having().isEmpty()
                ? Sql.of("true")
                : Sql.join(
                        " and ",
                        request.having().stream()
                                .map(filter -> predicates.onFigure(figure(filter.measure()), filter.test()))
                                .toList());
    }

    private Sql order() {
        List<SortKey> keys = new ArrayList<>();
        for (GroupOrder key : request.order()) {
            keys.add(SortKey.of(
                    key instanceof GroupOrder.ByMeasure by
                            ? figure(by.measure())
                            : GroupBy.key(((GroupOrder.ByKey) key).index()),
                    key.descending()));
        }
        IntStream.range(0, request.keys().size()).forEach(i -> keys.add(SortKey.of(GroupBy.key(i), false)));
        notFinite().ifPresent(test -> keys.add(0, SortKey.of(Sql.of("case when {0} then 0 else 1 end", test), false)));
        return Sql.join(", ", keys.stream().map(dialect::sortKey).toList());
    }

    /** A group that is ranked by a figure that is not finite comes first, so that it shows. */
    private Optional<Sql> notFinite() {
        if (!groupBy.statements().expectsFinite()
                || request.order().stream().noneMatch(GroupOrder.ByMeasure.class::isInstance)) {
            return Optional.empty();
        }
        return Optional.of(Sql.join(
                " or ",
                IntStream.range(0, layout.parts().size())
                        .mapToObj(GroupBy::part)
                        .map(part -> Sql.of(
                                "({0} is not null and {1} is null)", part, dialect.finite(part, ColumnType.NUMBER)))
                        .toList()));
    }

    private Sql figure(MeasureExpression measure) {
        if (measure instanceof Arithmetic arithmetic) {
            return dialect.arithmetic(figure(arithmetic.left()), arithmetic.operation(), figure(arithmetic.right()));
        }
        if (measure instanceof Constant constant) {
            return Sql.of("coalesce({0}, 0)", dialect.decimal(constant.value()));
        }
        var call = (AggregateCall) measure;
        List<Sql> parts = call.parts().stream()
                .map(part -> GroupBy.part(layout.parts().indexOf(part)))
                .toList();
        if (call.function() == AggregateFunction.AVG) {
            return dialect.arithmetic(parts.get(0), Arithmetic.Operation.DIVIDE, parts.get(1));
        }
        return call.overNoRows() == null ? parts.get(0) : Sql.of("coalesce({0}, 0)", parts.get(0));
    }
}
