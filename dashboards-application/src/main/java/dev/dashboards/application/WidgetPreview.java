package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.ConfigSpelling;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.application.render.UnknownMember;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Renders widgets that are on no dashboard, under the same rules as those that are. */
public final class WidgetPreview {

    private final DashboardRenderer renderer;
    private final Visibility visibility;
    private final Predicate<String> allowsKind;
    private final ZoneId zone;

    WidgetPreview(DashboardRenderer renderer, Visibility visibility, Predicate<String> allowsKind, ZoneId zone) {
        this.renderer = renderer;
        this.visibility = visibility;
        this.allowsKind = allowsKind;
        this.zone = zone;
    }

    /** The zone of a render that names none. */
    public ZoneId timeZone() {
        return zone;
    }

    /** Refused for a kind that the page does not allow. A widget that the caller may not see is unavailable. */
    public RenderedWidget render(WidgetSpec widget, RenderRequest request) {
        return renderer.render(viewer(request), placed(widget));
    }

    /** See {@link DashboardView#renderAsync(RenderRequest)}. */
    public CompletableFuture<RenderedWidget> renderAsync(WidgetSpec widget, RenderRequest request) {
        return renderer.renderAsync(viewer(request), placed(widget), UnaryOperator.identity());
    }

    /** The members of the widget's config that its kind does not read, most likely by a typing mistake. */
    public List<UnknownMember> unknownMembers(WidgetSpec widget) {
        return ConfigSpelling.unknownMembers(widget, visibility.declarations().kinds());
    }

    private ViewerContext viewer(RenderRequest request) {
        return renderer.viewer(visibility, request, zone);
    }

    private PlacedWidget placed(WidgetSpec widget) {
        if (!allowsKind.test(widget.kind())) {
            throw WidgetRules.kindNotAllowed(widget.kind());
        }
        Json.checkConfig(widget.configJson());
        return new PlacedWidget(Widget.of(widget), new Area(0, 0, widget.width(), widget.height()));
    }
}
