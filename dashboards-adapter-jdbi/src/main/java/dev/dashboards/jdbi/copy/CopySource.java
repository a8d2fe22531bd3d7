package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.ForwardingQuerySource;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.rollup.Demand;
import dev.dashboards.jdbi.internal.rollup.DemandBuilder;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers one query from its copy, and from its own source whenever the copy cannot give the same result. */
final class CopySource extends ForwardingQuerySource {
    private final QuerySource source;
    private final CopyLayout layout;
    private final CopyReader reader;

    CopySource(QuerySource source, CopyLayout layout, CopyReader reader) {
        super(source);
        this.source = source;
        this.layout = layout;
        this.reader = reader;
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return answer(
                scope,
                demandOf(scope, AggregateRequest.builder(request).build()),
                timeout,
                (from, scoped, left) -> from.groups(scoped, request, left));
    }

    @Override
    public Optional<AggregateResult> aggregate(Scope scope, AggregateRequest request, Duration timeout) {
        return answer(
                scope,
                demandOf(scope, request),
                timeout,
                (from, scoped, left) -> from.aggregate(scoped, request, left));
    }

    @Override
    public ScanResult scan(Scan scan, Duration timeout) {
        DemandBuilder demand = layout.demandIn(scan.scope().zone())
                .where(scan.scope().conditions())
                .groupBy(scan.keys())
                .compute(scan.aggregates());
        scan.anyOf().forEach(demand::where);
        return new ScanResult(
                scan,
                answer(
                        scan.scope(),
                        demand.build(),
                        timeout,
                        (from, scoped, left) -> from.scan(
                                        new Scan(scoped, scan.anyOf(), scan.keys(), scan.aggregates(), scan.limit()),
                                        left)
                                .cells()));
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        if (!TopRows.helps(request, layout.query(), reader.rows().orElse(0))) {
            return answer(scope, null, timeout, (from, scoped, left) -> from.rows(scoped, request, left));
        }
        Supplier<Duration> left = countDown(timeout);
        return reader.read(scope, null, table -> new TopRows(table, scope, request, left).read())
                .orElseGet(() -> source.rows(scope, request, left.get()));
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        var hasStarted = new AtomicBoolean();
        answer(scope, null, timeout, (from, scoped, left) -> {
            if (hasStarted.get()) {
                throw new IllegalStateException("The copy of " + layout.query() + " failed after its first rows.");
            }
            from.forEachRow(scoped, request, left, row -> {
                hasStarted.set(true);
                action.accept(row);
            });
            return true;
        });
    }

    @Override
    public Optional<ScanCost> estimateCost(Scope scope, Duration timeout) {
        OptionalLong rows = reader.rows();
        return rows.isPresent()
                ? Optional.of(new ScanCost((double) rows.getAsLong(), (double) rows.getAsLong()))
                : super.estimateCost(scope, timeout);
    }

    @Override
    public OptionalLong estimateValues(Query query, Field field, Duration timeout) {
        OptionalLong values = reader.estimateValues(field);
        return values.isPresent() ? values : super.estimateValues(query, field, timeout);
    }

    private interface Call<T> {
        T on(QuerySource source, Scope scope, Duration timeout);
    }

    private <T> T answer(Scope scope, @Nullable Demand demand, Duration timeout, Call<T> call) {
        Supplier<Duration> left = countDown(timeout);
        return reader.read(scope, demand, table -> call.on(table.source(), table.scopeFor(scope), left.get()))
                .orElseGet(() -> call.on(source, scope, left.get()));
    }

    private Demand demandOf(Scope scope, AggregateRequest request) {
        return layout.demandIn(scope.zone())
                .where(scope.conditions())
                .where(request.slice().conditions())
                .groupBy(request.finestKeys())
                .compute(request.parts())
                .build();
    }

    private static Supplier<Duration> countDown(Duration timeout) {
        long startNanos = System.nanoTime();
        return () -> timeout.minusNanos(System.nanoTime() - startNanos);
    }
}
