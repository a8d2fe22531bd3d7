package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.WidgetPreview;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.Members;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.rendering.CsvExport;
import dev.dashboards.http.internal.rendering.RenderBodies;
import dev.dashboards.http.internal.rendering.RenderCall;
import java.time.ZoneId;
import java.util.Optional;
import java.util.UUID;

/** Rendering, exporting and previewing. */
record RenderRoutes(Dashboards dashboards, Lookup lookup) {

    void addTo(Routes routes) {
        routes.post("/preview", call -> preview(call, dashboards.preview(call.caller())));
        routes.post("/{id}/preview", call -> preview(call, lookup.editor(call).preview()));
        routes.post("/{id}/render", this::render);
        routes.post("/{id}/widgets/{widgetId}/render", this::renderWidget);
        routes.post("/{id}/widgets/{widgetId}/export", this::export);
    }

    private void render(Call call) {
        DashboardView view = lookup.view(call);
        RenderCall render = read(call, call.body(), view.timeZone());
        call.at(view.summary().version())
                .okLater(view.renderAsync(render.request())
                        .thenApply(rendered -> RenderBodies.dashboard(rendered, render.periodToken())));
    }

    private void renderWidget(Call call) {
        DashboardView view = lookup.view(call);
        UUID widgetId = Lookup.widgetId(call);
        RenderCall render = read(call, call.body(), view.timeZone());
        call.at(view.summary().version())
                .okLater(view.renderAsync(widgetId, render.request()).thenApply(RenderBodies::widget));
    }

    private void export(Call call) {
        DashboardView view = lookup.view(call);
        UUID widgetId = Lookup.widgetId(call);
        RenderCall render = read(call, call.body(), view.timeZone());
        CsvExport.send(
                call.context(),
                view.title(widgetId, render.request().locale()),
                render.zone(),
                sheet -> view.export(widgetId, render.request(), sheet));
    }

    /** The widget's members stand under {@code widget}, or beside those of the render request. */
    private static void preview(Call call, WidgetPreview preview) {
        Members body = call.body();
        Optional<WidgetSpec> widget = WidgetRequests.draft(body.object("widget").orElse(body));
        RenderCall render = read(call, body, preview.timeZone());
        call.okLater(preview.renderAsync(widget.orElseThrow(), render.request()).thenApply(RenderBodies::widget));
    }

    private static RenderCall read(Call call, Members body, ZoneId defaultZone) {
        return body.finish(RenderCall.read(call.context(), body, defaultZone));
    }
}
