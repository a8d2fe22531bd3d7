package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.Lineage;
import dev.dashboards.application.WidgetPreview;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.rendering.EncodedWidgets;
import dev.dashboards.http.internal.rendering.ExportFormat;
import dev.dashboards.http.internal.rendering.RenderBodies;
import dev.dashboards.http.internal.rendering.RenderCall;
import dev.dashboards.http.internal.rendering.RequestParameters;
import dev.dashboards.http.internal.stream.Streams;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Rendering, streaming, exporting and previewing. */
record RenderRoutes(Dashboards dashboards, PathResolver lookup, Streams streams, EncodedWidgets encoded) {
    /** A request with the view that it is about. */
    private record ViewRequest(DashboardView view, RenderCall render) {}

    private record FigureRequest(ViewRequest in, UUID widgetId, FigureRef figure) {}

    void addTo(Routes routes) {
        Routes rendering = routes.doing(Routes.Work.RENDERING);
        rendering.post("/preview", call -> preview(call, dashboards.preview(call.caller())));
        rendering.post("/{id}/render", this::render);
        rendering.post(
                "/{id}/preview", call -> preview(call, lookup.editor(call).preview()));

        rendering.get("/{id}/stream", this::stream);
        rendering.post("/{id}/widgets/{widgetId}/render", this::renderWidget);
        // These hold their thread while they read rows.
        Routes exporting = routes.doing(Routes.Work.EXPORTING);
        exporting.post("/{id}/export", this::exportAll);
        exporting.post("/{id}/widgets/{widgetId}/export", this::export);
        exporting.post("/{id}/widgets/{widgetId}/rows", this::rowsBehind);
        exporting.post("/{id}/widgets/{widgetId}/rows/export", this::exportRowsBehind);
    }

    private void render(Call call) {
        ViewRequest asked = read(call, lookup.view(call), call.body());
        DashboardView view = asked.view();
        RenderCall render = asked.render();
        List<Lineage.Tab> tabs = view.tabs(render.request().locale());
        var about = DashboardBodies.lineage(
                dashboards.lineageOf(view.summary(), render.request().locale()), view.viewName(), !tabs.isEmpty());
        about.put("tabs", tabs);
        about.put("layoutColumns", view.layout().columns());
        about.put("layoutRowHeight", view.layout().rowHeight());
        call.at(view.summary().version())
                .okAsync(view.renderAsync(render.request())
                        .thenApply(rendered -> RenderBodies.dashboard(rendered, render.periodToken(), about, encoded)));
    }

    private void stream(Call call) {
        ViewRequest asked = read(call, lookup.newest(call), RequestParameters.of(call.context()));
        if (!dashboards.canWatch() || !call.context().req().isAsyncSupported()) {
            throw new ApiException(
                    501, "Streams need the library to have a scheduler, and the servlet to be asynchronous.");
        }
        streams.open(call, asked.view(), asked.render().request());
    }

    private void renderWidget(Call call) {
        DashboardView view = lookup.view(call);
        UUID widgetId = PathResolver.widgetId(call);
        ViewRequest asked = read(call, view, call.body());
        call.at(view.summary().version())
                .okAsync(asked.view()
                        .renderAsync(widgetId, asked.render().request())
                        .thenApply(RenderBodies::widget));
    }

    private void export(Call call) {
        DashboardView found = lookup.view(call);
        UUID widgetId = PathResolver.widgetId(call);
        ViewRequest asked = read(call, found, call.body());
        RenderRequest request = asked.render().request();
        ExportFormat.sendSheet(
                call.context(),
                asked.view().title(widgetId, request.locale()),
                asked.render().zone(),
                sheet -> asked.view().export(widgetId, request, sheet));
    }

    private void exportAll(Call call) {
        ViewRequest asked = read(call, lookup.view(call), call.body());
        ExportFormat.of(call.context(), ExportFormat.XLSX);
        ExportFormat.sendWorkbook(
                call.context(),
                asked.view().summary().name(),
                asked.render().zone(),
                sheets -> asked.view().exportAll(asked.render().request(), sheets));
    }

    private void rowsBehind(Call call) {
        FigureRequest asked = readFigure(call);
        DashboardView view = asked.in().view();
        call.at(view.summary().version())
                .ok(RenderBodies.widget(view.rowsBehind(
                        asked.widgetId(), asked.figure(), asked.in().render().request())));
    }

    private void exportRowsBehind(Call call) {
        FigureRequest asked = readFigure(call);
        DashboardView view = asked.in().view();
        RenderCall render = asked.in().render();
        ExportFormat.sendSheet(
                call.context(),
                view.title(asked.widgetId(), render.request().locale()),
                render.zone(),
                sheet -> view.exportRowsBehind(asked.widgetId(), asked.figure(), render.request(), sheet));
    }

    private FigureRequest readFigure(Call call) {
        DashboardView found = lookup.view(call);
        UUID widgetId = PathResolver.widgetId(call);
        JsonMembers body = call.body();
        Set<Integer> totalOver = body.scalars("totalOver").stream()
                .map(text -> text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1)
                .collect(Collectors.toSet());
        var figure =
                new FigureRef(body.scalars("keys"), body.optionalText("measure").orElse(null), totalOver);
        return new FigureRequest(read(call, found, body), widgetId, figure);
    }

    /** The widget's members stand under {@code widget}, or beside those of the render request. */
    private static void preview(Call call, WidgetPreview preview) {
        JsonMembers body = call.body();
        Optional<WidgetSpec> widget = WidgetRequests.draft(body.object("widget").orElse(body));
        RenderCall render = body.finish(RenderCall.read(call.context(), body, preview.timeZone()));
        WidgetSpec draft = widget.orElseThrow();
        call.okAsync(preview.renderAsync(draft, render.request())
                .thenApply(rendered -> RenderBodies.preview(rendered, preview.unknownMembers(draft))));
    }

    private static ViewRequest read(Call call, DashboardView found, JsonMembers body) {
        DashboardView view = body.optionalText("viewName")
                .filter(name -> !name.isEmpty())
                .flatMap(name -> body.attempt(() -> found.inView(name)))
                .orElse(found);
        return new ViewRequest(view, body.finish(RenderCall.read(call.context(), body, view.timeZone())));
    }
}
