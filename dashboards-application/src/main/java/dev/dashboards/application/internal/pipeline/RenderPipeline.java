package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.fetch.Deadline;
import dev.dashboards.application.internal.fetch.Fetcher;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Renders widgets side by side on the host's executor, so that one that throws or hangs spoils only itself. */
public record RenderPipeline(Ports ports, Fetcher fetcher, Threads threads, Duration widgetTimeout, Clock clock) {
    private static final Logger LOG = LoggerFactory.getLogger(RenderPipeline.class);

    public List<RenderedWidget> render(Viewing viewing, List<PlacedWidget> widgets) {
        try (Render render = open(viewing)) {
            List<CompletableFuture<Outcome.Snapshot>> started = start(render, widgets);
            try {
                render.deadline.await(allOf(started));
            } catch (ExecutionException timeIsUp) {
                // Each widget that is not done has failed by now, and says so itself.
            }
            return collect(render, viewing, widgets, started);
        }
    }

    /** Without a scheduler to keep the time, the calling thread does, and the result is done on return. */
    public <T> CompletableFuture<T> renderAsync(
            Viewing viewing, List<PlacedWidget> widgets, Function<List<RenderedWidget>, T> shape) {
        ScheduledExecutorService scheduler = threads.scheduler();
        if (scheduler == null) {
            return CompletableFuture.completedFuture(shape.apply(render(viewing, widgets)));
        }
        Render render = open(viewing);
        List<CompletableFuture<Outcome.Snapshot>> started = start(render, widgets);
        CompletableFuture<T> result =
                allOf(started).thenApply(done -> shape.apply(collect(render, viewing, widgets, started)));
        var unused = result.whenComplete((done, failure) -> render.deadline.abandon());
        render.deadline.keepTimeOn(scheduler);
        return result;
    }

    /** Hands over each widget as soon as it is done, with the names of the queries that it read. Needs the scheduler. */
    public void renderEach(
            Viewing viewing,
            List<PlacedWidget> widgets,
            BooleanSupplier isAbandoned,
            BiConsumer<RenderedWidget, Set<String>> action) {
        Render render = open(viewing, isAbandoned);
        List<CompletableFuture<Outcome.Snapshot>> started = start(render, widgets);
        for (int i = 0; i < widgets.size(); i++) {
            PlacedWidget placed = widgets.get(i);
            List<CompletableFuture<Outcome.Snapshot>> own = started.subList(i, i + 1);
            var unused = allOf(own)
                    .thenRun(() -> action.accept(
                            collect(render, viewing, List.of(placed), own).get(0),
                            render.queriesOf(placed.widget().spec())));
        }
        var unused = allOf(started).thenRun(render::close);
        render.deadline.keepTimeOn(requireNonNull(threads.scheduler()));
    }

    /** Fills the sheet from the calling thread. */
    public void export(Viewing viewing, Widget widget, Sheet sheet) {
        Render render = open(viewing);
        try (render) {
            Rendering rendering =
                    render.deadline.await(render.ask(widget.spec())).rendering();
            RowsRequest rows = rendering.exportedRows().orElse(null);
            if (rows != null) {
                Scope scope = render.scopeOf(rows.slice());
                sheet.headings(rows.fields().stream().map(Field::name).toList());
                Optional.ofNullable(threads.scheduler()).ifPresent(render.deadline::keepTimeOn);
                fetcher.forEachRow(viewing.caller().tenant(), scope, rows, render.deadline, sheet::row);
            } else if (render.deadline.await(render.snapshotOf(rendering)).value() instanceof Exportable snapshot) {
                snapshot.exportTo(sheet);
            } else {
                throw DashboardsException.ruleViolated("A " + widget.spec().kind() + " widget has no data to export.");
            }
        } catch (DashboardsException | UncheckedIOException e) {
            throw e;
        } catch (ExecutionException | RuntimeException e) {
            render.deadline.throwIfAbandoned();
            // A statement that was cancelled although someone waits has run out of time.
            Throwable cause = e instanceof CancellationException ? new QueryTimeoutException(e) : e;
            throw notExported(failure(widget, viewing, e instanceof ExecutionException ? e.getCause() : cause));
        }
    }

    /** Values of a field in the rows that the widgets read. A source that fails or is slow suggests nothing. */
    public List<String> suggest(Viewing viewing, List<WidgetSpec> widgets, String field, String text) {
        try (Render render = open(viewing)) {
            Object values = render.deadline
                    .await(render.snapshotOf(Suggestions.of(viewing, widgets, field, text)))
                    .value();
            return ((List<?>) values).stream().map(String::valueOf).toList();
        } catch (ExecutionException | WidgetException e) {
            LOG.warn("No values could be suggested.", e);
            return List.of();
        }
    }

    private Render open(Viewing viewing) {
        return open(viewing, viewing.request()::isAbandoned);
    }

    private Render open(Viewing viewing, BooleanSupplier isAbandoned) {
        fetcher.generations().catchUp();
        return new Render(viewing, ports, fetcher, new Deadline(threads.executor(), widgetTimeout, isAbandoned));
    }

    private static List<CompletableFuture<Outcome.Snapshot>> start(Render render, List<PlacedWidget> widgets) {
        return render.snapshotsOf(
                widgets.stream().map(placed -> placed.widget().spec()).toList());
    }

    private static CompletableFuture<Boolean> allOf(List<CompletableFuture<Outcome.Snapshot>> started) {
        return CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new))
                .handle((done, failure) -> true);
    }

    private List<RenderedWidget> collect(
            Render render,
            Viewing viewing,
            List<PlacedWidget> widgets,
            List<CompletableFuture<Outcome.Snapshot>> started) {
        render.deadline.throwIfAbandoned();
        List<RenderedWidget> rendered = new ArrayList<>();
        Instant now = clock.instant();
        for (int i = 0; i < widgets.size(); i++) {
            Widget widget = widgets.get(i).widget();
            Outcome outcome = started.get(i)
                    .<Outcome>handle((snapshot, failure) ->
                            failure == null ? snapshot : failure(widget, viewing, Deadline.causeOf(failure)))
                    .join();
            String title = titleOf(widget, viewing);
            rendered.add(new RenderedWidget(
                    widget.id(), widget.spec().kind(), title, widgets.get(i).area(), now, outcome));
        }
        return rendered;
    }

    /** An app's title is in the store. If that is away, the widget has failed already and says so. */
    private static String titleOf(Widget widget, Viewing viewing) {
        try {
            return viewing.sight().titleOf(widget.spec(), viewing.request().locale());
        } catch (DashboardsException e) {
            return widget.spec().titleKey();
        }
    }

    private static Outcome.Failure failure(Widget widget, Viewing viewing, @Nullable Throwable cause) {
        if (cause instanceof WidgetException refusal) {
            return new Outcome.Failure(refusal.problem(), viewing.explains() ? refusal.detail() : null, null);
        }
        if (cause instanceof QueryTimeoutException) {
            LOG.warn("Widget {} ran out of time.", widget.id());
            return new Outcome.Failure(
                    WidgetProblem.TIMEOUT,
                    viewing.explains() ? "The widget did not finish within its time limit." : null,
                    null);
        }
        LOG.warn("Widget {} failed.", widget.id(), cause);
        return new Outcome.Failure(WidgetProblem.FAILED, null, cause);
    }

    private static DashboardsException notExported(Outcome.Failure failure) {
        WidgetProblem problem = failure.problem();
        boolean refused =
                problem == WidgetProblem.NOT_PERMITTED || problem == WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE;
        return new DashboardsException(
                refused ? DashboardsException.Reason.FORBIDDEN : DashboardsException.Reason.RULE_VIOLATED,
                "The widget cannot be exported (" + problem.localizationKey() + ")."
                        + (failure.detail() == null ? "" : " " + failure.detail()));
    }
}
