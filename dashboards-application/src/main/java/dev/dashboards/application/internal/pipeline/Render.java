package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Kind;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.query.QueryEngine;
import dev.dashboards.application.internal.query.RequestBatch;
import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.ScopeResolver;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.internal.registration.AppWidget;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.render.WidgetRenderer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps of one render: each widget's renderer asks, all are answered together, and each makes its snapshot. */
final class Render implements AutoCloseable {
    /** It is reusable if its snapshot depends on nothing but the viewer and the results. */
    record Asked(Rendering rendering, boolean isReusable) {}

    final Deadline deadline;

    private final ViewerContext viewer;
    private final Ports ports;
    private final ScopeResolver narrowing;
    private final SnapshotCache snapshots;
    private final RequestBatch batch;
    private final RenderBudget budget;
    private final Map<WidgetSpec, Collection<ScopedRequest>> requests =
            Collections.synchronizedMap(new IdentityHashMap<>());

    Render(ViewerContext viewer, Ports ports, QueryEngine engine, Deadline deadline) {
        this.viewer = viewer;
        this.ports = ports;
        this.deadline = deadline;
        this.budget = new RenderBudget(deadline.memory());
        this.narrowing = new ScopeResolver(viewer, ports.telemetry() != null, engine.dataVersions());
        this.snapshots = new SnapshotCache(engine, viewer);
        this.batch = new RequestBatch(
                engine, viewer.caller().tenant(), viewer.request().isFresh(), deadline);
    }

    /** Each future completes at the latest on close. Call this or {@link #snapshotOf} once. */
    List<CompletableFuture<Outcome.Snapshot>> snapshotsOf(List<WidgetSpec> widgets) {
        List<CompletableFuture<Outcome.Snapshot>> started =
                widgets.stream().map(this::start).toList();
        batch.hasAsked();
        return started;
    }

    CompletableFuture<Outcome.Snapshot> snapshotOf(Rendering rendering) {
        CompletableFuture<SnapshotCache.Rendered> rendered = result(fetchesOf(rendering), rendering);
        batch.hasAsked();
        return rendered.thenApply(SnapshotCache.Rendered::snapshot);
    }

    /** The names of the queries that a widget has asked about, whether or not that worked. */
    Set<String> queriesOf(WidgetSpec widget) {
        return requests.getOrDefault(widget, List.of()).stream()
                .flatMap(scoped -> scoped instanceof ScopedRequest.OfQuery asked
                        ? Stream.of(asked.scope().query().name())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    Scope scopeOf(Slice slice) {
        return narrowing.narrow(slice).scope();
    }

    CompletableFuture<Asked> ask(WidgetSpec spec) {
        return deadline.start(() -> {
            ViewerContext.require(viewer.visibility().sees(spec));
            AppWidget fromApp = viewer.visibility().appWidgetOf(spec).orElse(null);
            if (fromApp != null) {
                return new Asked(
                        Rendering.of(fromApp.snapshot(
                                spec.configJson(), viewer.request().locale())),
                        false);
            }
            Kind kind = viewer.declarations().kinds().get(spec.kind());
            if (kind == null) {
                throw new WidgetException(
                        WidgetProblem.UNKNOWN_KIND, "widgetType: no renderer is registered for '" + spec.kind() + "'");
            }
            WidgetConfig config = Json.config(spec.configJson())
                    .orElseThrow(() -> WidgetException.invalidConfig("configJson", "is not a JSON object"));
            var askedHost = new AtomicBoolean();
            Rendering rendering =
                    ask(kind.renderer(), config, new RendererContext(spec, viewer, ports, deadline, askedHost));
            return new Asked(rendering, kind.isPure() && !askedHost.get());
        });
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
        batch.expectOneMore();
        CompletableFuture<Asked> asking = ask(widget);
        return asking.handle((asked, failure) -> true).thenCompose(done -> {
            try {
                return answerAndKeep(widget, asking.join());
            } finally {
                batch.hasAsked();
            }
        });
    }

    private CompletableFuture<Outcome.Snapshot> answerAndKeep(WidgetSpec widget, Asked asked) {
        List<ScopeResolver.Fetch> fetches = fetchesOf(asked.rendering());
        requests.put(widget, fetches.stream().map(ScopeResolver.Fetch::scoped).toList());
        return result(fetches, asked.rendering()).thenApply(rendered -> {
            if (asked.isReusable()) {
                snapshots.keep(widget, rendered);
            }
            return rendered.snapshot();
        });
    }

    private static <C> Rendering ask(WidgetRenderer<C> renderer, WidgetConfig config, WidgetContext context) {
        return requireNonNull(renderer.render(renderer.configure(config), context), "The renderer returned null.");
    }

    /** All requests are narrowed before any runs, so a widget that is refused touches no data. */
    private List<ScopeResolver.Fetch> fetchesOf(Rendering rendering) {
        return rendering.requests().stream().map(narrowing::fetchOf).toList();
    }

    private CompletableFuture<SnapshotCache.Rendered> result(List<ScopeResolver.Fetch> fetches, Rendering rendering) {
        List<String> ignored = fetches.stream()
                .flatMap(fetch -> fetch.ignoredFilters().stream())
                .distinct()
                .toList();
        Map<ScopedRequest, CompletableFuture<CachedResult>> pending = new HashMap<>();
        fetches.forEach(fetch -> pending.computeIfAbsent(fetch.scoped(), batch::ask));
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
                            () -> new SnapshotCache.Rendered(snapshot(rendering, results, ignored), results, bytes));
                });
    }

    private Outcome.Snapshot snapshot(
            Rendering rendering, Map<ScopedRequest, CachedResult> results, List<String> ignored) {
        // A render that is given up keeps its memory until this has ended.
        MemoryAccount.Part running = deadline.memory().openPart();
        try (running) {
            Object snapshot = rendering.snapshot(Answered.of(results));
            return new Outcome.Snapshot(snapshot, budget.write(snapshot), rendering.refreshHint(), ignored);
        }
    }

    private record Answered(Map<DataRequest<?>, Object> values) implements Rendering.Answers {
        static Answered of(Map<ScopedRequest, CachedResult> results) {
            Map<DataRequest<?>, Object> values = new HashMap<>();
            results.forEach((scoped, result) ->
                    values.put(scoped.request(), result.result().value()));
            return new Answered(values);
        }

        @Override
        @SuppressWarnings("unchecked") // A request's scoped gets that request's type of result.
        public <A> A to(DataRequest<A> request) {
            return (A) requireNonNull(values.get(request), "The renderer did not make this request.");
        }
    }
}
