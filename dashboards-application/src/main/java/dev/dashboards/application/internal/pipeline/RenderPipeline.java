package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.QueryEngine;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.DataVersions;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderObserver;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.SourceUnavailableException;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.WorkContext;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.WidgetException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Renders widgets side by side on the host's executor, so that one that throws or hangs spoils only itself. */
public record RenderPipeline(
        Ports ports,
        QueryEngine engine,
        Threads threads,
        Duration widgetTimeout,
        Clock clock,
        RenderObserver observer) {
    private static final Logger LOG = LoggerFactory.getLogger(RenderPipeline.class);

    /** A render that lacks memory past this size is likely to go on growing, and one below it to stay small. */
    private static final long LARGE_RENDER_BYTES = 4 << 20;

    /** One that runs on the calling thread and keeps nothing. */
    public static RenderPipeline inline(Ports ports, Duration timeout) {
        Clock clock = Clock.systemUTC();
        var engine = new QueryEngine(
                ports.sources(),
                Map.of(),
                ports.telemetry(),
                new ResultCache(0, clock),
                new DataVersions(null),
                Runnable::run,
                clock);
        return new RenderPipeline(
                ports, engine, new Threads(Runnable::run, null), timeout, clock, (kind, outcome, time) -> {});
    }

    public List<RenderedWidget> render(ViewerContext viewer, List<PlacedWidget> widgets) {
        try (Render render = open(viewer)) {
            CompletableFuture<List<RenderedWidget>> all = allOf(start(render, viewer, widgets));
            try {
                render.deadline.await(all);
            } catch (ExecutionException timeIsUp) {
                // Each widget that is not done has failed by now, and says so itself.
                if (timeIsUp.getCause() instanceof MemoryShortageException shortage) {
                    render.deadline.abandon();
                    throw shortage;
                }
            }
            render.deadline.throwIfAbandoned();
            return all.join();
        }
    }

    /** Without a scheduler to keep the time, the calling thread does, and the result is done on return. */
    public <T> CompletableFuture<T> renderAsync(
            ViewerContext viewer, List<PlacedWidget> widgets, Function<List<RenderedWidget>, T> shape) {
        ScheduledExecutorService scheduler = threads.scheduler();
        if (scheduler == null) {
            return CompletableFuture.completedFuture(shape.apply(render(viewer, widgets)));
        }
        Render render = open(viewer);
        CompletableFuture<T> result = allOf(start(render, viewer, widgets)).thenApply(shape);
        var unused = result.whenComplete((done, failure) -> render.deadline.abandon());
        render.deadline.keepTimeOn(scheduler);
        return result;
    }

    /**
     * Hands over each widget as soon as it is done, with the names of the queries that it read. Needs the scheduler.
     *
     * @return completes after the last one, or fails once the render is abandoned or short of memory
     */
    public CompletableFuture<?> renderEach(
            ViewerContext viewer, List<PlacedWidget> widgets, BiConsumer<RenderedWidget, Set<String>> action) {
        Render render = open(viewer);
        var started = start(render, viewer, widgets).iterator();
        List<CompletableFuture<Boolean>> handedOver = new ArrayList<>();
        for (PlacedWidget placed : widgets) {
            handedOver.add(started.next().thenApply(rendered -> {
                action.accept(rendered, render.queriesOf(placed.widget().spec()));
                return true;
            }));
        }
        CompletableFuture<?> all = allOf(handedOver);
        var unused = all.whenComplete((done, failure) -> render.deadline.abandon());
        render.deadline.keepTimeOn(requireNonNull(threads.scheduler()));
        return all;
    }

    /** Fills the sheet from the calling thread. */
    public void export(ViewerContext viewer, Widget widget, Sheet sheet) {
        if (!exportIfItHasData(viewer, widget, sheet)) {
            throw DashboardsException.ruleViolated("A " + widget.spec().kind() + " widget has no data to export.");
        }
    }

    /** Like {@link #export}, but it returns false for a widget without data. */
    public boolean exportIfItHasData(ViewerContext viewer, Widget widget, Sheet sheet) {
        return runHere(
                viewer,
                cause -> {
                    throw new WidgetFailures(viewer).ofExport(widget, cause);
                },
                render -> render.export(render.deadline.await(render.prepare(widget.spec())), sheet));
    }

    /** A page of the rows behind a figure, as a rendered table. It blocks the calling thread. */
    public RenderedWidget rowsBehind(ViewerContext viewer, PlacedWidget placed, FigureRef figure) {
        Widget widget = placed.widget();
        Outcome outcome = runHere(
                viewer,
                cause -> new WidgetFailures(viewer).of(widget, cause),
                render -> render.deadline.await(render.snapshotOf(
                        render.prepareDetails(widget.spec(), figure).resolve(render))));
        return new RenderedWidget(
                widget.id(), DetailTable.KIND, titleOf(widget, viewer), placed.area(), clock.instant(), outcome);
    }

    /** Fills the sheet with all rows behind a figure, from the calling thread. */
    public void exportRowsBehind(ViewerContext viewer, Widget widget, FigureRef figure, Sheet sheet) {
        runHere(
                viewer,
                cause -> {
                    throw new WidgetFailures(viewer).ofExport(widget, cause);
                },
                render -> {
                    render.prepareDetails(widget.spec(), figure).export(render, sheet);
                    return true;
                });
    }

    private interface BlockingWork<T> {
        T apply(Render render) throws ExecutionException;
    }

    /** A refusal of the request passes, and a failure of the widget goes to the handler. */
    private <T> T runHere(ViewerContext viewer, Function<@Nullable Throwable, T> onFailure, BlockingWork<T> work) {
        Render render = open(viewer);
        try (render) {
            Optional.ofNullable(threads.scheduler()).ifPresent(render.deadline::keepTimeOn);
            return work.apply(render);
        } catch (DashboardsException | UncheckedIOException | MemoryShortageException e) {
            throw e;
        } catch (ExecutionException | RuntimeException e) {
            render.deadline.throwIfAbandoned();
            throwIfShortOfMemory(render, e.getCause());
            // A statement that was cancelled although someone waits has run out of time.
            Throwable cause = e instanceof CancellationException ? new QueryTimeoutException(e) : e;
            return onFailure.apply(e instanceof ExecutionException ? e.getCause() : cause);
        }
    }

    /**
     * Values of a field in the rows that the widgets read. A statement that fails or is slow suggests nothing.
     *
     * @throws DashboardsException if a source cannot be reached
     */
    public List<String> suggest(ViewerContext viewer, List<WidgetSpec> widgets, String field, String text) {
        Render render = open(viewer);
        try (render) {
            Object values = render.deadline
                    .await(render.snapshotOf(
                            new PreparedWidget(Suggestions.of(viewer, widgets, field, text), viewer, false)))
                    .value();
            return ((List<?>) values).stream().map(String::valueOf).toList();
        } catch (ExecutionException | WidgetException e) {
            throwIfShortOfMemory(render, e.getCause());
            LOG.warn("No values could be suggested.", e);
            if (e.getCause() instanceof SourceUnavailableException) {
                throw WidgetFailures.sourceUnavailable();
            }
            return List.of();
        }
    }

    private Render open(ViewerContext viewer) {
        engine.dataVersions().catchUp();
        WorkContext work = WorkContext.current();
        return new Render(
                viewer,
                ports,
                engine,
                new Deadline(
                        threads.executor(),
                        widgetTimeout,
                        () -> viewer.request().isAbandoned()
                                || work.isAbandoned().getAsBoolean(),
                        work.memory()),
                clock.instant());
    }

    /** The shortage may be that of another render, whose statement this one shared. */
    private static void throwIfShortOfMemory(Render render, @Nullable Throwable cause) {
        if (cause instanceof MemoryShortageException shortage) {
            MemoryAccount memory = render.deadline.memory();

            throw new MemoryShortageException(
                    memory.tenant(),
                    shortage.neededBytes() > LARGE_RENDER_BYTES ? memory.limit() : 2 * LARGE_RENDER_BYTES);
        }
    }

    /** A future fails only if the render is abandoned or short of memory. */
    private List<CompletableFuture<RenderedWidget>> start(
            Render render, ViewerContext viewer, List<PlacedWidget> widgets) {
        long startNanos = System.nanoTime();
        var failures = new WidgetFailures(viewer);
        var snapshots = render.snapshotsOf(
                        widgets.stream().map(placed -> placed.widget().spec()).toList())
                .iterator();
        List<CompletableFuture<RenderedWidget>> started = new ArrayList<>();
        for (PlacedWidget placed : widgets) {
            Widget widget = placed.widget();
            String kind = widget.spec().kind();
            started.add(snapshots.next().handle((snapshot, failure) -> {
                render.deadline.throwIfAbandoned();
                throwIfShortOfMemory(render, failure == null ? null : Deadline.causeOf(failure));
                Outcome outcome = failure == null ? snapshot : failures.of(widget, Deadline.causeOf(failure));
                observer.widgetRendered(
                        viewer.declarations().kinds().containsKey(kind) ? kind : "Other",
                        outcome,
                        Duration.ofNanos(System.nanoTime() - startNanos));
                return new RenderedWidget(
                        widget.id(), kind, titleOf(widget, viewer), placed.area(), clock.instant(), outcome);
            }));
        }
        return started;
    }

    /** Fails with the first that does. */
    private static <T> CompletableFuture<List<T>> allOf(List<CompletableFuture<T>> started) {

        CompletableFuture<List<T>> all = CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> started.stream().map(CompletableFuture::join).toList());
        if (all.isDone()) {
            return all;
        }
        for (CompletableFuture<T> one : started) {
            var unused = one.whenComplete((done, failure) -> {
                if (failure != null) {
                    all.completeExceptionally(failure);
                }
            });
        }
        return all;
    }

    /** An app's title is in the store. If that is away, the widget has failed already and says so. */
    private static String titleOf(Widget widget, ViewerContext viewer) {
        try {
            return viewer.visibility().titleOf(widget.spec(), viewer.request().locale());
        } catch (DashboardsException e) {
            return widget.spec().titleKey();
        }
    }
}
