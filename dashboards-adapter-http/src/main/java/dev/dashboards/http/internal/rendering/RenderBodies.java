package dev.dashboards.http.internal.rendering;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.application.render.UnknownMember;
import dev.dashboards.application.render.WidgetPeriod;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.time.Period;
import dev.dashboards.http.internal.exchange.RawJson;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** The sequence comes first, so that streams can share all the rest. */
    private record WidgetBody(
            int sequence,
            UUID id,
            String widgetType,
            WidgetStatus status,
            Instant emittedAt,
            RefreshHint refreshHint,
            @Nullable RawJson snapshot,
            @Nullable String reasonLocalizationKey,
            @Nullable String detail,
            String title,
            int x,
            int y,
            int width,
            int height,
            List<String> ignoredFilters,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            OwnPeriodBody period,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean hasDetailRows,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String periodField,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Instant dataAsOf,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<UnknownMemberBody> unknownMembers) {}

    /** The bounds are null for all time. */
    private record OwnPeriodBody(
            @Nullable Instant from, @Nullable Instant to, String token) {
        static @Nullable OwnPeriodBody of(@Nullable WidgetPeriod period) {
            if (period == null) {
                return null;
            }
            Period bounds = period.bounds();
            return new OwnPeriodBody(
                    bounds == null ? null : bounds.from(),
                    bounds == null ? null : bounds.to(),
                    period.expression().token());
        }
    }

    private record UnknownMemberBody(
            String member, @Nullable String suggestion) {}

    private RenderBodies() {}

    public static Object dashboard(
            RenderedDashboard rendered,
            @Nullable String periodToken,
            Map<String, @Nullable Object> more,
            EncodedWidgets encoded) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        Period period = rendered.period();
        body.put("dashboardId", rendered.dashboardId());
        body.put("renderedAt", rendered.renderedAt());
        body.put("period", period == null ? null : new PeriodBody(period.from(), period.to(), periodToken));
        if (period == null && periodToken != null) {
            body.put("periodToken", periodToken);
        }
        body.put("timeZone", rendered.timeZone());
        body.putAll(more);
        body.put("widgets", encoded.listOf(rendered.widgets()));
        return body;
    }

    public static Object widget(RenderedWidget widget) {
        return body(widget, null);
    }

    /** A widget for its author, with the members of its config that nothing reads. */
    public static Object preview(RenderedWidget widget, List<UnknownMember> unknown) {
        return body(
                widget,
                unknown.stream()
                        .map(each -> new UnknownMemberBody(each.member(), each.isNearMiss() ? each.nearest() : null))
                        .toList());
    }

    private static WidgetBody body(RenderedWidget widget, @Nullable List<UnknownMemberBody> unknownMembers) {
        Outcome.Snapshot snapshot = widget.outcome() instanceof Outcome.Snapshot shown ? shown : null;
        Outcome.Failure failure = widget.outcome() instanceof Outcome.Failure failed ? failed : null;
        return new WidgetBody(
                1,
                widget.id(),
                widget.kind(),
                statusOf(failure),
                widget.emittedAt(),
                snapshot == null ? RefreshHint.STATIC : snapshot.refreshHint(),
                snapshot == null ? null : new RawJson(snapshot.json()),
                failure == null ? null : failure.problem().localizationKey(),
                failure == null ? null : failure.detail(),
                widget.title(),
                widget.area().x(),
                widget.area().y(),
                widget.area().width(),
                widget.area().height(),
                snapshot == null ? List.of() : snapshot.ignoredFilters(),
                OwnPeriodBody.of(snapshot == null ? null : snapshot.period()),
                snapshot != null && snapshot.hasDetailRows(),
                snapshot == null ? null : snapshot.periodField(),
                snapshot == null ? null : snapshot.dataAsOf(),
                unknownMembers);
    }

    private static WidgetStatus statusOf(Outcome.@Nullable Failure failure) {
        if (failure == null) {
            return WidgetStatus.SNAPSHOT;
        }
        return failure.problem().isError() ? WidgetStatus.ERROR : WidgetStatus.UNAVAILABLE;
    }
}
