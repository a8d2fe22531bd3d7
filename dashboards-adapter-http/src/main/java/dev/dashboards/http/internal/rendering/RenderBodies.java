package dev.dashboards.http.internal.rendering;

import com.fasterxml.jackson.databind.util.RawValue;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.query.RefreshHint;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Renders as the API sends them. */
public final class RenderBodies {

    private enum WidgetStatus {
        SNAPSHOT,
        UNAVAILABLE,
        ERROR
    }

    private record PeriodBody(
            Instant from, Instant to, @Nullable String token) {}

    private record DashboardBody(
            UUID dashboardId, Instant renderedAt, @Nullable PeriodBody period, ZoneId timeZone, List<Object> widgets) {}

    private record WidgetBody(
            UUID id,
            String widgetType,
            WidgetStatus status,
            int sequence,
            Instant emittedAt,
            RefreshHint refreshHint,
            @Nullable RawValue snapshot,
            @Nullable String reasonLocalizationKey,
            @Nullable String detail,
            String title,
            int x,
            int y,
            int width,
            int height,
            List<String> ignoredFilters) {}

    private RenderBodies() {}

    public static Object dashboard(RenderedDashboard rendered, @Nullable String periodToken) {
        return new DashboardBody(
                rendered.dashboardId(),
                rendered.renderedAt(),
                Optional.ofNullable(rendered.period())
                        .map(period -> new PeriodBody(period.from(), period.to(), periodToken))
                        .orElse(null),
                rendered.timeZone(),
                rendered.widgets().stream().map(RenderBodies::widget).toList());
    }

    public static Object widget(RenderedWidget widget) {
        Outcome.Snapshot snapshot = widget.outcome() instanceof Outcome.Snapshot shown ? shown : null;
        Outcome.Failure failure = widget.outcome() instanceof Outcome.Failure failed ? failed : null;
        return new WidgetBody(
                widget.id(),
                widget.kind(),
                statusOf(failure),
                1,
                widget.emittedAt(),
                snapshot == null ? RefreshHint.STATIC : snapshot.refreshHint(),
                snapshot == null ? null : new RawValue(snapshot.json()),
                failure == null ? null : failure.problem().localizationKey(),
                failure == null ? null : failure.detail(),
                widget.title(),
                widget.area().x(),
                widget.area().y(),
                widget.area().width(),
                widget.area().height(),
                snapshot == null ? List.of() : snapshot.ignoredFilters());
    }

    private static WidgetStatus statusOf(Outcome.@Nullable Failure failure) {
        if (failure == null) {
            return WidgetStatus.SNAPSHOT;
        }
        return failure.problem().isError() ? WidgetStatus.ERROR : WidgetStatus.UNAVAILABLE;
    }
}
