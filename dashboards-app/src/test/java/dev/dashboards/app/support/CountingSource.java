package dev.dashboards.app.support;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.ForwardingQuerySource;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.AggregateFunction;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** A wrapper round a real source that notes which calls read rows. */
public final class CountingSource extends ForwardingQuerySource {
    private final Queue<String> statements = new ConcurrentLinkedQueue<>();

    public CountingSource(QuerySource source) {
        super(source);
    }

    /** The kinds of call since the last one, sorted: {@code alone} for one aggregate, {@code rows} and {@code scan}. */
    public List<String> drain() {
        return Stream.generate(statements::poll)
                .takeWhile(Objects::nonNull)
                .sorted()
                .toList();
    }

    /** The same database without shared scans: each request is answered by itself. */
    public QuerySource unshared() {
        return new ForwardingQuerySource(this) {
            @Override
            public Set<AggregateFunction> functions() {
                return Set.of();
            }
        };
    }

    @Override
    public ScanResult scan(Scan scan, Duration timeout) {
        statements.add("scan");
        return super.scan(scan, timeout);
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        statements.add("alone");
        return super.groups(scope, request, timeout);
    }

    @Override
    public Optional<AggregateResult> aggregate(Scope scope, AggregateRequest request, Duration timeout) {
        statements.add("alone");
        return super.aggregate(scope, request, timeout);
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        statements.add("rows");
        return super.rows(scope, request, timeout);
    }
}
