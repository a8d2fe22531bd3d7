package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Kind;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.registration.AppWidget;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.render.WidgetRenderer;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Renders widgets side by side on the host's executor, so that one that throws or hangs spoils only itself. */
public final class RenderPipeline {

    private static final Logger LOG = LoggerFactory.getLogger(RenderPipeline.class);

    private final Ports ports;
    private final ResultCache cache;
    private final Executor executor;
    private final Duration widgetTimeout;
    private final Clock clock;

    public RenderPipeline(Ports ports, ResultCache cache, Executor executor, Duration widgetTimeout, Clock clock) {
        this.ports = ports;
        this.cache = cache;
        this.executor = executor;
        this.widgetTimeout = widgetTimeout;
        this.clock = clock;
    }

    public List<RenderedWidget> render(Viewing viewing, List<PlacedWidget> widgets) {
        try (var deadline = new Deadline(executor, widgetTimeout)) {
            List<CompletableFuture<Outcome.Snapshot>> started = widgets.stream()
                    .map(placed -> ask(placed.widget(), viewing, deadline)
                            .thenCompose(rendering -> answer(rendering, viewing, deadline)))
                    .toList();
            List<RenderedWidget> rendered = new ArrayList<>();
            for (int i = 0; i < widgets.size(); i++) {
                Widget widget = widgets.get(i).widget();
                Outcome outcome;
                try {
                    outcome = deadline.await(started.get(i));
                } catch (ExecutionException e) {
                    outcome = failure(widget, viewing, e.getCause());
                }
                String title =
                        viewing.sight().titleOf(widget.spec(), viewing.request().locale());
                rendered.add(new RenderedWidget(
                        widget.id(), widget.spec().kind(), title, widgets.get(i).area(), clock.instant(), outcome));
            }
            return rendered;
        }
    }

    /** Fills the sheet from the calling thread. */
    public void export(Viewing viewing, Widget widget, Sheet sheet) {
        try (var deadline = new Deadline(executor, widgetTimeout)) {
            Rendering rendering = deadline.await(ask(widget, viewing, deadline));
            RowsRequest rows = rendering.exportedRows().orElse(null);
            if (rows != null) {
                Scope scope = new Narrowing(viewing, ports).narrow(rows.slice()).scope();
                sheet.headings(rows.fields().stream().map(Field::name).toList());
                ports.sourceOf(scope.query()).forEachRow(scope, rows, deadline.remaining(), sheet::row);
            } else if (deadline.await(answer(rendering, viewing, deadline)).value() instanceof Exportable snapshot) {
                snapshot.exportTo(sheet);
            } else {
                throw DashboardsException.ruleViolated("A " + widget.spec().kind() + " widget has no data to export.");
            }
        } catch (ExecutionException e) {
            throw notExported(failure(widget, viewing, e.getCause()));
        } catch (DashboardsException | CancellationException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            throw notExported(failure(widget, viewing, e));
        }
    }

    /** Values of a field in the rows that the widgets read. A source that fails or is slow suggests nothing. */
    public List<String> suggest(Viewing viewing, List<WidgetSpec> widgets, String field, String text) {
        try (var deadline = new Deadline(executor, widgetTimeout)) {
            Object values = deadline.await(answer(Suggestions.of(viewing, widgets, field, text), viewing, deadline))
                    .value();
            return ((List<?>) values).stream().map(String::valueOf).toList();
        } catch (ExecutionException | WidgetException e) {
            LOG.warn("No values could be suggested.", e);
            return List.of();
        }
    }

    private CompletableFuture<Rendering> ask(Widget widget, Viewing viewing, Deadline deadline) {
        WidgetSpec spec = widget.spec();
        return deadline.start(() -> {
            Viewing.require(viewing.sight().sees(spec));
            AppWidget fromApp = viewing.sight().appWidgetOf(spec).orElse(null);
            if (fromApp != null) {
                return Rendering.of(
                        fromApp.snapshot(spec.configJson(), viewing.request().locale()));
            }
            Kind kind = viewing.declarations().kinds().get(spec.kind());
            if (kind == null) {
                throw new WidgetException(
                        WidgetProblem.UNKNOWN_KIND, "widgetType: no renderer is registered for '" + spec.kind() + "'");
            }
            WidgetConfig config = Json.config(spec.configJson())
                    .orElseThrow(() -> WidgetException.invalidConfig("configJson", "is not a JSON object"));
            return ask(kind.renderer(), config, new RendererContext(spec, viewing, ports, deadline));
        });
    }

    private static <C> Rendering ask(WidgetRenderer<C> renderer, WidgetConfig config, WidgetContext context) {
        return requireNonNull(renderer.render(renderer.configure(config), context), "The renderer returned null.");
    }

    private CompletableFuture<Outcome.Snapshot> answer(Rendering rendering, Viewing viewing, Deadline deadline) {
        // All requests are narrowed before any runs, so a widget that is refused touches no data.
        Map<DataRequest<?>, Fetch> fetches = new LinkedHashMap<>();
        rendering.requests().forEach(request -> fetches.put(request, new Narrowing(viewing, ports).fetchOf(request)));
        List<String> ignored = fetches.values().stream()
                .flatMap(fetch -> fetch.ignoredFilters().stream())
                .distinct()
                .toList();

        Map<DataRequest<?>, CompletableFuture<Object>> answers = new HashMap<>();
        fetches.forEach((request, fetch) ->
                answers.put(request, cache.get(fetch, viewing.request().isFresh(), deadline)));
        return CompletableFuture.allOf(answers.values().toArray(CompletableFuture<?>[]::new))
                .thenCompose(done -> deadline.start(() -> {
                    deadline.allowance().spendOn(answers.values().stream().map(CompletableFuture::join));
                    Object snapshot = rendering.snapshot(new Answered(answers));
                    return new Outcome.Snapshot(snapshot, Json.write(snapshot), rendering.refreshHint(), ignored);
                }));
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

    private record Answered(Map<DataRequest<?>, CompletableFuture<Object>> answers) implements Rendering.Answers {

        @Override
        @SuppressWarnings("unchecked") // A request's fetch gives that request's type of answer.
        public <A> A to(DataRequest<A> request) {
            return (A) requireNonNull(answers.get(request), "The renderer did not make this request.")
                    .join();
        }
    }
}
