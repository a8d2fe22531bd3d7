package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.QueryEngine;
import dev.dashboards.application.internal.query.RequestBatch;
import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.ScopeResolver;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.render.ExportPage;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.SheetColumn;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The steps of one render: each widget's renderer asks, all requests run together, and each widget makes its snapshot.
 */
final class Render implements AutoCloseable {
    final Deadline deadline;

    private final ViewerContext viewer;
    private final QueryEngine engine;
    private final boolean hasTelemetry;
    private final WidgetPreparer preparer;
    private final SnapshotCache snapshots;
    private final RequestBatch batch;
    private final RenderBudget budget;
    private final Map<WidgetSpec, Collection<ScopedRequest>> requests =
            Collections.synchronizedMap(new IdentityHashMap<>());

    Render(ViewerContext viewer, Ports ports, QueryEngine engine, Deadline deadline, Instant now) {
        this.viewer = viewer;
        this.engine = engine;
        this.hasTelemetry = ports.telemetry() != null;
        this.deadline = deadline;
        this.preparer = new WidgetPreparer(viewer, ports, deadline, now);
        this.budget = new RenderBudget(deadline.memory());
        this.snapshots = new SnapshotCache(engine, viewer);
        this.batch = new RequestBatch(
                engine, viewer.caller().tenant(), viewer.request().isFresh(), deadline);
    }

    /** Each future completes at the latest on close. Call this or {@link #snapshotOf} once. */
    List<CompletableFuture<Outcome.Snapshot>> snapshotsOf(List<WidgetSpec> widgets) {
        List<CompletableFuture<Outcome.Snapshot>> started =
                widgets.stream().map(this::start).toList();
        batch.arrive();
        return started;
    }

    CompletableFuture<Outcome.Snapshot> snapshotOf(PreparedWidget widget) {
        CompletableFuture<SnapshotCache.Rendered> rendered = fetch(resolve(widget), widget);
        batch.arrive();
        return rendered.thenApply(SnapshotCache.Rendered::snapshot);
    }

    /** The names of the queries that a widget has asked about, whether or not that worked. */
    Set<String> queriesOf(WidgetSpec widget) {
        return requests.getOrDefault(widget, List.of()).stream()
                .flatMap(request -> request instanceof ScopedRequest.OfQuery onQuery
                        ? Stream.of(onQuery.scope().query().name())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    CompletableFuture<PreparedWidget> prepare(WidgetSpec spec) {
        return deadline.start(() -> preparer.prepare(spec));
    }

    DetailTable prepareDetails(WidgetSpec spec, FigureRef figure) throws ExecutionException {
        return DetailTable.of(deadline.await(prepare(spec)), figure, preparer);
    }

    /** Hands over every row on the calling thread. */
    void forEachRow(PreparedWidget widget, RowsRequest rows, Consumer<Row> action) throws ExecutionException {
        engine.forEachRow(viewer.caller().tenant(), scopesOf(widget).scopeOf(rows), rows, deadline, action);
    }

    /** Fills a sheet from the calling thread, with the widget's rows, its pages or its snapshot. False if it has none of
     * those.
     */
    boolean export(PreparedWidget widget, Sheet sheet) throws ExecutionException {
        String tenant = viewer.caller().tenant();
        ScopeResolver scopes = scopesOf(widget);
        RowsRequest rows = widget.rendering().exportedRows().orElse(null);
        IntFunction<Rendering> pages = widget.rendering().exportedPages().orElse(null);
        if (rows != null) {
            Scope scope = scopes.scopeOf(rows);
            sheet.columns(rows.fields().stream().map(SheetColumn::of).toList());
            engine.forEachRow(tenant, scope, rows, deadline, sheet::row);
        } else if (pages != null) {
            boolean hasMore = true;
            for (int index = 0; hasMore; index++) {
                Rendering rendering = pages.apply(index);
                Map<DataRequest<?>, Object> results = new HashMap<>();
                for (DataRequest<?> request : rendering.requests()) {
                    var aggregate = (AggregateRequest) request;
                    results.put(request, engine.readUncached(tenant, scopes.scopeOf(aggregate), aggregate, deadline));
                }
                var page = (ExportPage) rendering.snapshot(new Results(results));
                if (index == 0) {
                    sheet.columns(page.columns());
                }
                page.rows().forEach(sheet::row);
                hasMore = page.hasMore();
            }
        } else if (deadline.await(snapshotOf(widget)).value() instanceof Exportable snapshot) {
            snapshot.exportTo(sheet);
        } else {
            return false;
        }
        return true;
    }

    @Override
    public void close() {
        deadline.close();
    }

    private CompletableFuture<Outcome.Snapshot> start(WidgetSpec widget) {
        SnapshotCache.Rendered known = snapshots.find(widget);
        if (known != null) {
            requests.put(widget, known.from().keySet());
            return CompletableFuture.supplyAsync(
                    () -> {
                        budget.spend(known.bytes());
                        budget.hold(known.snapshot().json().length());
                        return known.snapshot();
                    },
                    Runnable::run);
        }
        batch.register();
        CompletableFuture<PreparedWidget> preparing = prepare(widget);
        return preparing.handle((prepared, failure) -> true).thenCompose(done -> {
            try {
                return fetchAndKeep(widget, preparing.join());
            } finally {
                batch.arrive();
            }
        });
    }

    private CompletableFuture<Outcome.Snapshot> fetchAndKeep(WidgetSpec spec, PreparedWidget widget) {
        List<ScopeResolver.Resolved> resolved = resolve(widget);
        requests.put(
                spec, resolved.stream().map(ScopeResolver.Resolved::request).toList());
        return fetch(resolved, widget).thenApply(rendered -> {
            if (widget.isReusable()) {
                snapshots.keep(spec, rendered);
            }
            return rendered.snapshot();
        });
    }

    /** All requests are scoped before any runs, so a widget that is refused touches no data. */
    private List<ScopeResolver.Resolved> resolve(PreparedWidget widget) {
        return widget.rendering().requests().stream()
                .map(scopesOf(widget)::resolve)
                .toList();
    }

    private ScopeResolver scopesOf(PreparedWidget widget) {
        return new ScopeResolver(widget.viewer(), hasTelemetry, engine.dataVersions());
    }

    private CompletableFuture<SnapshotCache.Rendered> fetch(
            List<ScopeResolver.Resolved> resolved, PreparedWidget widget) {
        List<String> ignored = resolved.stream()
                .flatMap(each -> each.ignoredFilters().stream())
                .distinct()
                .toList();
        Map<ScopedRequest, CompletableFuture<CachedResult>> pending = new HashMap<>();
        resolved.forEach(each -> pending.computeIfAbsent(each.request(), batch::request));
        return CompletableFuture.allOf(pending.values().toArray(CompletableFuture<?>[]::new))
                .thenCompose(done -> {
                    Map<ScopedRequest, CachedResult> results = pending.entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, entry -> entry.getValue().join()));
                    long bytes = results.values().stream()
                            .mapToLong(CachedResult::bytes)
                            .sum();
                    // Before the executor's queue, where the results would wait without being charged.
                    budget.spend(bytes);
                    return deadline.start(
                            () -> new SnapshotCache.Rendered(snapshot(widget, results, ignored), results, bytes));
                });
    }

    private Outcome.Snapshot snapshot(
            PreparedWidget widget, Map<ScopedRequest, CachedResult> results, List<String> ignored) {
        // A render that is given up keeps its memory until this has ended.
        MemoryAccount.Allocation running = deadline.memory().openAllocation();
        try (running) {
            Map<DataRequest<?>, Object> values = new HashMap<>();
            results.forEach((scoped, cached) ->
                    values.put(scoped.request(), cached.result().value()));
            Object snapshot = widget.rendering().snapshot(new Results(values));
            return new Outcome.Snapshot(
                    snapshot,
                    budget.write(snapshot),
                    widget.rendering().refreshHint(),
                    ignored,
                    widget.viewer().scope().period(),
                    DetailTable.existsFor(widget),
                    widget.periodField().orElse(null),
                    results.values().stream()
                            .map(CachedResult::dataAsOf)
                            .filter(Objects::nonNull)
                            .min(Comparator.naturalOrder())
                            .orElse(null));
        }
    }

    record Results(Map<DataRequest<?>, Object> values) implements Rendering.Answers {
        @Override
        @SuppressWarnings("unchecked") // Each request is mapped to its own type of result.
        public <A> A to(DataRequest<A> request) {
            return (A) requireNonNull(values.get(request), "The renderer did not make this request.");
        }
    }
}
