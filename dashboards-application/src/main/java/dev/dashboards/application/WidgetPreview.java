package dev.dashboards.application;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.pipeline.Viewing;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.time.Times;
import java.util.List;

/** Renders widgets that are on no dashboard, under the same rules as those that are. */
public final class WidgetPreview {

    private final Core core;
    private final Caller caller;

    WidgetPreview(Core core, Caller caller) {
        this.core = core;
        this.caller = caller;
    }

    public RenderedWidget render(WidgetSpec widget, RenderRequest request) {
        Json.checkConfig(widget.configJson());
        var viewing = new Viewing(
                core.sight(caller, null), request, request.timeZone().orElse(Times.UTC));
        var placed = new PlacedWidget(Widget.of(widget), new Area(0, 0, widget.width(), widget.height()));
        return core.pipeline().render(viewing, List.of(placed)).get(0);
    }
}
