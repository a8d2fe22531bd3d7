package dev.dashboards.app.support;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.ScanCost;
import dev.dashboards.domain.internal.data.ScanSource;
import dev.dashboards.domain.internal.data.Scans;
import dev.dashboards.domain.internal.data.Tally;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A real source that notes which statements read rows. */
public record CountingSource(ScanSource origin, Scans source, Queue<String> statements) implements ScanSource, Scans {
    public CountingSource(ScanSource source) {
        this(source, source.until(new Cancellation()), new ConcurrentLinkedQueue<>());
    }

    /** The kinds of statement since the last call, sorted: {@code groups}, {@code rows} and {@code tally}. */
    public List<String> drain() {
        return Stream.generate(statements::poll)
                .takeWhile(Objects::nonNull)
                .sorted()
                .toList();
    }

    /** The same database as a host's own source would offer it: one statement for each request. */
    public QuerySource unfused() {
        return (QuerySource) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {QuerySource.class},
                (proxy, method, arguments) -> method.invoke(this, arguments));
    }

    @Override
    public Scans until(Cancellation cancellation) {
        return new CountingSource(origin, origin.until(cancellation), statements);
    }

    @Override
    public Tally tally(Scan scan, Duration timeout) {
        statements.add("tally");
        return source.tally(scan, timeout);
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        statements.add("groups");
        return source.groups(scope, request, timeout);
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        statements.add("rows");
        return source.rows(scope, request, timeout);
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        source.forEachRow(scope, request, timeout, action);
    }

    @Override
    public List<Fault> check(Query query, Duration timeout) {
        return source.check(query, timeout);
    }

    @Override
    public ScanCost costOf(Scope scope, Duration timeout) {
        return source.costOf(scope, timeout);
    }

    @Override
    public OptionalLong countValues(Query query, Field field, Duration timeout) {
        return source.countValues(query, field, timeout);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return source.supportsGeography(timeout);
    }

    @Override
    public int maxStatements() {
        return source.maxStatements();
    }
}
