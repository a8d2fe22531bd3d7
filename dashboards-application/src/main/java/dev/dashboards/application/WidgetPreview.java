package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Sight;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.pipeline.Viewing;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import java.time.ZoneId;
import java.util.List;

/** Renders widgets that are on no dashboard, under the same rules as those that are. */
public final class WidgetPreview {

    private final Core core;
    private final Sight sight;
    private final ZoneId zone;

    WidgetPreview(Core core, Sight sight, ZoneId zone) {
        this.core = core;
        this.sight = sight;
        this.zone = zone;
    }

    /** The zone of a render that names none. */
    public ZoneId timeZone() {
        return zone;
    }

    public RenderedWidget render(WidgetSpec widget, RenderRequest request) {
        Json.checkConfig(widget.configJson());
        var viewing = new Viewing(sight, request, request.timeZone().orElse(zone));
        var placed = new PlacedWidget(Widget.of(widget), new Area(0, 0, widget.width(), widget.height()));
        return core.pipeline().render(viewing, List.of(placed)).get(0);
    }
}
