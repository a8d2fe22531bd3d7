package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.DashboardDetail;
import dev.dashboards.application.Lineage;
import dev.dashboards.application.WidgetDetail;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Corner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Dashboards and their widgets as the API sends them. */
final class DashboardBodies {

    record WidgetBody(
            UUID id,
            String widgetType,
            int position,
            @Nullable Integer x,
            @Nullable Integer y,
            int width,
            int height,
            String titleLocalizationKey,
            @Nullable String configJson,
            @Nullable String metricName,
            @Nullable String queryName,
            @Nullable String requiredPermission,
            Area placement,
            @Nullable String tab) {}

    private DashboardBodies() {}

    static Map<String, @Nullable Object> detail(DashboardDetail detail, SummaryBodies summaries) {
        Map<String, @Nullable Object> body = summaries.body(detail.summary(), detail.canManage());
        body.put("layoutColumns", detail.layout().columns());
        body.put("layoutRowHeight", detail.layout().rowHeight());
        body.put("layoutRows", detail.layout().rows() > 0 ? detail.layout().rows() : null);
        body.put("defaultPeriod", Objects.toString(detail.defaultPeriodExpression(), null));
        body.put("timeZone", detail.timeZone());

        body.put("canShare", detail.canShare());
        body.put("tabs", detail.tabs());
        body.put(
                "widgets",
                detail.widgets().stream().map(DashboardBodies::widget).toList());
        return body;
    }

    /** What a detail and a render say about the definition. Without a view's name they are about the entry view. */
    static Map<String, @Nullable Object> lineage(Lineage lineage, Optional<String> viewName, boolean hasTabs) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("driftStatus", lineage.driftStatus());
        body.put("registeredVersion", lineage.registeredVersion());
        body.put(
                "activeViewName",
                viewName.filter(name -> hasTabs || !lineage.views().isEmpty()).orElse(lineage.entryViewName()));
        body.put("entryViewName", lineage.entryViewName());
        body.put("views", lineage.views());
        return body;
    }

    static List<WidgetBody> widgetsOnFirstTab(DashboardDetail detail) {
        return detail.widgets().stream()
                .map(DashboardBodies::widget)
                .filter(widget -> widget.tab() == null
                        || widget.tab().equals(detail.tabs().get(0).name()))
                .toList();
    }

    static WidgetBody widget(WidgetDetail widget) {
        WidgetSpec spec = widget.spec();
        Corner corner = spec.corner();
        return new WidgetBody(
                widget.id(),
                spec.kind(),
                spec.position(),
                corner == null ? null : corner.x(),
                corner == null ? null : corner.y(),
                spec.width(),
                spec.height(),
                spec.titleKey(),
                widget.isConfigWithheld() ? null : spec.configJson(),
                spec.metricName(),
                spec.queryName(),
                spec.requiredPermission(),
                widget.area(),
                spec.tab());
    }
}
