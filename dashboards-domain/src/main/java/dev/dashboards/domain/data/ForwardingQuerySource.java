package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A source that passes every call on to another, so that a subclass keeps shared scans, cancelling and checks.
 *
 * <p>Rows are read through {@link #groups}, {@link #rows}, {@link #forEachRow}, {@link #scan} and {@link #aggregate}.
 * To narrow them all, override {@link #rewrite} alone.
 */
@Beta
public abstract class ForwardingQuerySource implements QuerySource {
    private final QuerySource delegate;

    /** Wraps a source. */
    protected ForwardingQuerySource(QuerySource delegate) {
        this.delegate = delegate;
    }

    /**
     * The scope that the wrapped source gets; the same one by default. It must depend on the given scope alone, which
     * is what results are cached by. If it has no session settings, it gets those of the given scope.
     */
    protected Scope rewrite(Scope scope) {
        return scope;
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return delegate.groups(rewritten(scope), request, timeout);
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        return delegate.rows(rewritten(scope), request, timeout);
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        delegate.forEachRow(rewritten(scope), request, timeout, action);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return delegate.supportsGeography(timeout);
    }

    @Override
    public int maxStatements() {
        return delegate.maxStatements();
    }

    @Override
    public Set<AggregateFunction> functions() {
        return delegate.functions();
    }

    @Override
    public boolean isExact(AggregateFunction function) {
        return delegate.isExact(function);
    }

    @Override
    public ScanResult scan(Scan scan, Duration timeout) {
        var narrowed = new Scan(rewritten(scan.scope()), scan.anyOf(), scan.keys(), scan.aggregates(), scan.limit());
        return new ScanResult(scan, delegate.scan(narrowed, timeout).cells());
    }

    @Override
    public Optional<AggregateResult> aggregate(Scope scope, AggregateRequest request, Duration timeout) {
        return delegate.aggregate(rewritten(scope), request, timeout);
    }

    @Override
    public Optional<ScanCost> estimateCost(Scope scope, Duration timeout) {
        return delegate.estimateCost(rewritten(scope), timeout);
    }

    @Override
    public OptionalLong estimateValues(Query query, Field field, Duration timeout) {
        return delegate.estimateValues(query, field, timeout);
    }

    @Override
    public List<Fault> check(Query query, Duration timeout) {
        return delegate.check(query, timeout);
    }

    @Override
    public List<Fault> warnings(Query query, Duration timeout) {
        return delegate.warnings(query, timeout);
    }

    @Override
    public SessionSettings sessionSettings() {
        return delegate.sessionSettings();
    }

    private Scope rewritten(Scope scope) {
        Scope rewritten = rewrite(scope);
        return rewritten.sessionSettings().isEmpty()
                ? rewritten.withSessionSettings(scope.sessionSettings())
                : rewritten;
    }
}
