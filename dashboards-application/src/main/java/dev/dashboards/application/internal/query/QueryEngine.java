package dev.dashboards.application.internal.query;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.cache.InFlightRegistry;
import dev.dashboards.application.internal.query.cache.InFlightRequest;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.internal.query.cache.ResultValue;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.execute.QueryExecutor;
import dev.dashboards.application.internal.query.plan.ScanQuarantine;
import dev.dashboards.application.internal.query.plan.StatisticsCache;
import dev.dashboards.application.internal.query.scope.DataVersions;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.data.Telemetry;
import dev.dashboards.domain.query.Query;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gets the results that renders lack: from a request in flight, a shared scan, or a statement of its own. */
public final class QueryEngine {
    private record ScanGroup(Dataset dataset, long dataVersion) {}

    private final Map<String, QuerySource> sources;
    private final Map<Query, QuerySource> copies;
    private final Map<String, QueryExecutor> executors = new HashMap<>();
    private final @Nullable Telemetry telemetry;
    private final QueryExecutor telemetryExecutor;
    private final DataVersions dataVersions;
    private final InFlightRegistry inFlight;
    private final ScanCoordinator.Shared shared;

    /** A copy takes the place of its query's source, and shares that source's limit. */
    public QueryEngine(
            Map<String, QuerySource> sources,
            Map<Query, QuerySource> copies,
            @Nullable Telemetry telemetry,
            ResultCache cache,
            DataVersions dataVersions,
            Executor executor,
            Clock clock) {
        this.sources = Map.copyOf(sources);
        this.copies = Map.copyOf(copies);
        // One source under several names has one limit.
        var bySource = new IdentityHashMap<QuerySource, QueryExecutor>();
        sources.forEach((name, source) -> executors.put(
                name, bySource.computeIfAbsent(source, first -> new QueryExecutor(source.maxStatements(), executor))));
        this.telemetry = telemetry;
        this.telemetryExecutor = new QueryExecutor(Integer.MAX_VALUE, executor);
        this.dataVersions = dataVersions;
        this.inFlight = new InFlightRegistry(cache);
        this.shared = new ScanCoordinator.Shared(cache, new StatisticsCache(clock), new ScanQuarantine(clock), clock);
    }

    public ResultCache cache() {
        return shared.cache();
    }

    public DataVersions dataVersions() {
        return dataVersions;
    }

    public Map<String, Integer> runningStatements() {
        return bySource(QueryExecutor::running);
    }

    public Map<String, Integer> waitingStatements() {
        return bySource(QueryExecutor::waiting);
    }

    /** Whether asking again would give this very result. */
    public boolean isCurrent(ScopedRequest request, CachedResult result) {
        return cache().holds(request, result)
                && !(request instanceof ScopedRequest.OfQuery onQuery
                        && onQuery.dataVersion() != dataVersions.of(onQuery.scope()));
    }

    /** Hands over every row on the calling thread, once the tenant has a permit. */
    public void forEachRow(String tenant, Scope scope, RowsRequest request, Deadline deadline, Consumer<Row> action)
            throws ExecutionException {
        executorOf(scope)
                .runHere(
                        tenant,
                        deadline,
                        () -> sourceOf(scope).forEachRow(scope, request, deadline.remaining(), action));
    }

    /** Reads an aggregate on the calling thread, past the cache, once the tenant has a permit. */
    public AggregateResult readUncached(String tenant, Scope scope, AggregateRequest request, Deadline deadline)
            throws ExecutionException {
        List<AggregateResult> read = new ArrayList<>();
        executorOf(scope)
                .runHere(
                        tenant,
                        deadline,
                        () -> read.add(new AggregateReader(sourceOf(scope), scope, deadline::remaining).read(request)));
        return read.get(0);
    }

    /** Gets the results that one render lacks, planning together those that no other render is getting. */
    Map<ScopedRequest, CompletableFuture<CachedResult>> fetch(
            Collection<ScopedRequest> requests, String tenant, boolean fresh, Deadline deadline) {
        InFlightRegistry.Joined joined = inFlight.join(requests, tenant, fresh, deadline);
        Map<ScanGroup, ScanCoordinator> coordinators = new LinkedHashMap<>();
        List<InFlightRequest> others = new ArrayList<>();
        for (InFlightRequest opened : joined.opened()) {
            ScopedAggregate aggregate = ScopedAggregate.of(opened.request()).orElse(null);
            if (aggregate != null && opened.request() instanceof ScopedRequest.OfQuery onQuery) {
                Scope scope = onQuery.scope();
                coordinators
                        .computeIfAbsent(
                                new ScanGroup(Dataset.of(scope), onQuery.dataVersion()),
                                group -> new ScanCoordinator(
                                        shared,
                                        sourceOf(scope),
                                        executorOf(scope),
                                        group.dataset(),
                                        group.dataVersion()))
                        .add(aggregate, opened);
            } else {
                others.add(opened);
            }
        }
        coordinators.values().forEach(ScanCoordinator::start);
        others.forEach(this::readAlone);
        return joined.results();
    }

    private void readAlone(InFlightRequest opened) {
        if (opened.request() instanceof ScopedRequest.OfQuery onQuery
                && onQuery.request() instanceof RowsRequest rows) {
            Scope scope = onQuery.scope();
            submit(
                    executorOf(scope),
                    opened,
                    () -> new ResultValue.OfRows(sourceOf(scope).rows(scope, rows, opened.remaining())));
        } else if (opened.request() instanceof ScopedRequest.OfTelemetry asked) {
            submit(
                    telemetryExecutor,
                    opened,
                    () -> new ResultValue.OfTelemetry(
                            requireNonNull(telemetry).read(asked.tenant(), asked.request(), asked.period())));
        } else {
            throw new IllegalArgumentException("Nothing reads " + opened.request());
        }
    }

    private void submit(QueryExecutor executor, InFlightRequest opened, Supplier<ResultValue> work) {
        executor.submit(
                List.of(opened),
                () -> new CachedResult(
                        work.get(),
                        shared.clock().instant(),
                        StatementContext.current().dataAsOf()),
                opened::complete,
                opened.result()::completeExceptionally);
    }

    private Map<String, Integer> bySource(ToIntFunction<QueryExecutor> count) {
        return executors.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> count.applyAsInt(entry.getValue())));
    }

    private QuerySource sourceOf(Scope scope) {
        return copies.getOrDefault(
                scope.query(), requireNonNull(sources.get(scope.query().source())));
    }

    private QueryExecutor executorOf(Scope scope) {
        return requireNonNull(executors.get(scope.query().source()));
    }
}
