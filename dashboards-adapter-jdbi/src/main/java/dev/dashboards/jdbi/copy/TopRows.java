package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads an early page of a large copy. DuckDB would compare every row with the best so far. A sample gives a value that
 * enough rows reach, and testing for that while scanning is about three times as fast.
 */
record TopRows(CopyTable table, Scope scope, RowsRequest request, Supplier<Duration> timeLeft) {
    private static final long MIN_ROWS = 500_000;
    private static final long MAX_OFFSET = 5_000;

    /** The rows are stored roughly in the order of their time and their id, and DuckDB skips most of them by itself there. */
    static boolean helps(RowsRequest request, Query query, long rows) {
        if (rows < MIN_ROWS || request.order().isEmpty() || request.offset() > MAX_OFFSET) {
            return false;
        }
        Field key = request.order().get(0).field();
        return key.type().isRanged()
                && Stream.concat(query.timeColumn().stream(), query.idColumn().stream())
                        .noneMatch(column -> column.field().equals(key));
    }

    /** A bound that leaves a full page and more cannot have changed that page. */
    Rows read() {
        Sort first = request.order().get(0);
        CopyTable sample = table.sampled();
        var probe = new RowsRequest(
                request.slice(), List.of(first.field()), List.of(first), request.offset() + request.limit(), 1);
        return sample.source().rows(sample.scopeFor(scope), probe, timeLeft.get()).all().stream()
                .flatMap(row -> Stream.ofNullable(row.get(0)))
                .map(bound -> page(scope.where(
                        List.of(Condition.of(first.field(), first.descending() ? Operator.GTE : Operator.LTE, bound)))))
                .filter(Rows::truncated)
                .findFirst()
                .orElseGet(() -> page(scope));
    }

    private Rows page(Scope narrowed) {
        return table.source().rows(table.scopeFor(narrowed), request, timeLeft.get());
    }
}
