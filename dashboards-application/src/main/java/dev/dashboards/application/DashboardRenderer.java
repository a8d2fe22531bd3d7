package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.pipeline.DashboardExport;
import dev.dashboards.application.internal.pipeline.Placements;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.render.Sheet;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Renders and exports dashboards and single widgets. The {@link ViewerContext} says what may be shown. */
final class DashboardRenderer {

    private final RenderPipeline pipeline;
    private final Clock clock;
    private final Placements placements = new Placements();

    DashboardRenderer(RenderPipeline pipeline, Clock clock) {
        this.pipeline = pipeline;
        this.clock = clock;
    }

    /** A caller who is signed in, with the request's period as of now. */
    ViewerContext viewer(Visibility visibility, RenderRequest request, ZoneId defaultZone) {
        return new ViewerContext(
                visibility,
                request.resolvedAt(clock.instant(), defaultZone),
                request.timeZone().orElse(defaultZone));
    }

    /** Renders every widget of a tab, or for null of the first, and passes each through {@code finish}. */
    RenderedDashboard render(
            ViewerContext viewer, Dashboard dashboard, @Nullable String tab, UnaryOperator<RenderedWidget> finish) {
        return assemble(viewer, dashboard, pipeline.render(viewer, placements.on(dashboard.content(), tab)), finish);
    }

    RenderedWidget render(ViewerContext viewer, PlacedWidget widget) {
        return pipeline.render(viewer, List.of(widget)).get(0);
    }

    /** The pipeline applies {@code finish}, because a dependent future would not pass a cancellation on. */
    CompletableFuture<RenderedDashboard> renderAsync(
            ViewerContext viewer, Dashboard dashboard, @Nullable String tab, UnaryOperator<RenderedWidget> finish) {
        return pipeline.renderAsync(
                viewer,
                placements.on(dashboard.content(), tab),
                widgets -> assemble(viewer, dashboard, widgets, finish));
    }

    CompletableFuture<RenderedWidget> renderAsync(
            ViewerContext viewer, PlacedWidget widget, UnaryOperator<RenderedWidget> finish) {
        return pipeline.renderAsync(viewer, List.of(widget), widgets -> finish.apply(widgets.get(0)));
    }

    void export(ViewerContext viewer, PlacedWidget widget, Sheet sheet) {
        pipeline.export(viewer, widget.widget(), sheet);
    }

    void exportAll(ViewerContext viewer, Dashboard dashboard, Function<String, Sheet> sheets) {
        new DashboardExport(pipeline, viewer, sheets).run(dashboard.content().placedWidgets());
    }

    RenderedWidget rowsBehind(ViewerContext viewer, PlacedWidget widget, FigureRef figure) {
        return pipeline.rowsBehind(viewer, widget, figure);
    }

    void exportRowsBehind(ViewerContext viewer, PlacedWidget widget, FigureRef figure, Sheet sheet) {
        pipeline.exportRowsBehind(viewer, widget.widget(), figure, sheet);
    }

    List<String> suggestValues(ViewerContext viewer, Dashboard dashboard, String field, String text) {
        List<WidgetSpec> widgets =
                dashboard.content().widgets().stream().map(Widget::spec).toList();
        return pipeline.suggest(viewer, widgets, field, text);
    }

    private RenderedDashboard assemble(
            ViewerContext viewer,
            Dashboard dashboard,
            List<RenderedWidget> widgets,
            UnaryOperator<RenderedWidget> finish) {
        return new RenderedDashboard(
                dashboard.id(),
                clock.instant(),
                viewer.request().period().orElse(null),
                viewer.zone(),
                widgets.stream().map(finish).toList());
    }
}
