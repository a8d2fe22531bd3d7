package dev.dashboards.http.internal.shares;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.application.Lineage;
import dev.dashboards.application.PublicView;
import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.http.internal.exchange.Exchange;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.RequestBodies;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.rendering.EncodedWidgets;
import dev.dashboards.http.internal.rendering.ExportFormat;
import dev.dashboards.http.internal.rendering.RenderBodies;
import dev.dashboards.http.internal.rendering.RenderCall;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The routes behind a public link. Each body is built from an allow-list. */
record PublicRoutes(ShareLinkGuard guard, EncodedWidgets encoded) {

    /** The period token with which a viewer asks for all time. */
    private static final String ALL_TIME = "all";

    private record GridPos(int x, int y, int w, int h) {}

    private record PanelBody(
            UUID id,
            String type,
            String title,
            GridPos gridPos,
            @Nullable String tab) {

        static PanelBody of(PublicView.Tile tile) {
            Area area = tile.area();
            return new PanelBody(
                    tile.id(),
                    tile.kind(),
                    tile.title(),
                    new GridPos(area.x(), area.y(), area.width(), area.height()),
                    tile.tab());
        }
    }

    private record DashboardBody(
            String title, int layoutColumns, int layoutRowHeight, List<Lineage.Tab> tabs, List<PanelBody> panels) {}

    private record MetaBody(
            boolean timeSelectionEnabled,
            boolean annotationsEnabled,
            @Nullable String defaultPeriod,
            ZoneId timeZone) {}

    private record PageBody(DashboardBody dashboard, MetaBody meta) {}

    private record NoteBody(long id, long time, long timeEnd, String text, List<String> tags) {

        static NoteBody of(Annotation annotation) {
            Note note = annotation.note();
            return new NoteBody(
                    annotation.id(), note.time().toEpochMilli(), note.end().toEpochMilli(), note.text(), note.tags());
        }
    }

    void addTo(Routes parent) {
        Routes routes = parent.doing(Routes.Work.RENDERING);
        add(routes, HandlerType.GET, "", PublicRoutes::describe);
        add(routes, HandlerType.GET, "/annotations", PublicRoutes::annotations);
        add(routes, HandlerType.POST, "/render", (context, view) -> {
            JsonMembers body = RequestBodies.read(context);
            PublicView tab = inTab(view, body.present("viewName").map(JsonNode::textValue));
            RenderCall call = read(context, body, view);
            Replies.jsonAsync(
                    context,
                    tab.renderAsync(call.request())
                            .thenApply(rendered ->
                                    RenderBodies.dashboard(rendered, call.periodToken(), Map.of(), encoded)));
        });
        add(
                routes,
                HandlerType.POST,
                "/widgets/{widgetId}/render",
                (context, view) -> Replies.jsonAsync(
                        context,
                        view.renderAsync(
                                        widgetId(context, view),
                                        read(context, view).request())
                                .thenApply(RenderBodies::widget)));
        add(routes.doing(Routes.Work.EXPORTING), HandlerType.POST, "/widgets/{widgetId}/export", (context, view) -> {
            UUID widgetId = widgetId(context, view);
            RenderCall call = read(context, view);
            ExportFormat.sendSheet(
                    context,
                    view.title(widgetId, call.request().locale()),
                    call.zone(),
                    sheet -> view.export(widgetId, call.request(), sheet));
        });
    }

    private void add(Routes routes, HandlerType method, String path, BiConsumer<Context, PublicView> handler) {
        routes.open(method, path, context -> {
            PublicView view = guard.admit(context);
            Exchange.of(context).acquireThreadAsAnonymous();
            handler.accept(context, view);
        });
    }

    private static void describe(Context context, PublicView view) {
        var parameters = new QueryParameters(context);
        boolean allTabs = parameters.flag("allTabs");
        Locale locale = parameters.locale();
        List<PanelBody> panels = (allTabs
                        ? view.tilesOfAllTabs(locale)
                        : inTab(view, parameters.text("viewName")).tiles(locale))
                .stream().map(PanelBody::of).toList();
        Replies.json(
                context,
                200,
                new PageBody(
                        new DashboardBody(
                                view.name(),
                                view.layout().columns(),
                                view.layout().rowHeight(),
                                view.tabs(locale),
                                panels),
                        new MetaBody(
                                view.allowsTimeSelection(),
                                view.showsAnnotations(),
                                view.defaultPeriodExpression()
                                        .map(PeriodExpression::token)
                                        .orElse(null),
                                view.timeZone())));
    }

    private static void annotations(Context context, PublicView view) {
        var parameters = new QueryParameters(context);
        Span span = view.allowsTimeSelection()
                ? AnnotationRoutes.span(parameters, Span.MAX_LIMIT)
                : Span.of(null, Span.MAX_LIMIT);
        if (span.from() == null
                && span.to() == null
                && !parameters.text("periodToken").equals(Optional.of(ALL_TIME))) {
            span = Span.of(view.currentDefaultPeriod().orElse(null), span.limit());
        }
        Replies.json(
                context, 200, view.annotations(span).stream().map(NoteBody::of).toList());
    }

    /** A name that is not one of the dashboard's own tabs is ignored, like all else that a link does not offer. */
    private static PublicView inTab(PublicView view, Optional<String> name) {
        return name.filter(asked -> view.tabs(Locale.ENGLISH).stream()
                        .anyMatch(tab -> tab.name().equals(asked)))
                .map(view::inTab)
                .orElse(view);
    }

    private static RenderCall read(Context context, PublicView view) {
        return read(context, RequestBodies.read(context), view);
    }

    /** Members that a public view ignores are not parsed, so they cannot cause a 400 either. */
    private static RenderCall read(Context context, JsonMembers sent, PublicView view) {
        JsonMembers body = sent.without("sort").withFiltersWhere("filters", view::allowsFilter);
        if (!view.allowsTimeBucket()) {
            body = body.without("timeBucket");
        }
        if (!view.allowsSearch()) {
            body = body.without("search");
        }
        if (!view.allowsTimeSelection()) {
            body = body.without("period", "periodFrom", "periodTo", "periodToken", "compare");
        }
        RenderCall call = body.finish(RenderCall.read(context, body, view.timeZone()));
        if (call.request().period().isPresent()
                || call.request().periodExpression().isPresent()
                || ALL_TIME.equals(call.periodToken())) {
            return call;
        }
        return new RenderCall(
                call.request().withPeriod(view.currentDefaultPeriod().orElse(null)),
                call.zone(),
                view.defaultPeriodExpression().map(PeriodExpression::token).orElse(null));
    }

    private static UUID widgetId(Context context, PublicView view) {
        String widgetId = context.pathParam("widgetId");
        return Uuids.parse(widgetId).orElseThrow(() -> Dashboard.widgetNotFound(view.dashboardId(), widgetId));
    }
}
