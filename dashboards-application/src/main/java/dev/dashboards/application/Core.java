package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.DataGrant;
import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.application.internal.live.Feeds;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.internal.registration.AppWidgets;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.version.Diff;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.store.Store;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the use cases share. */
record Core(
        Store store, Declarations declarations, RenderPipeline pipeline, Feeds feeds, Clock clock, int keptVersions) {

    Stamp stamp(Caller caller) {
        return new Stamp(caller.subject(), clock.instant());
    }

    Access access(Caller caller) {
        return new Access(store.dashboards(), declarations, caller);
    }

    Visibility visibility(Caller caller, @Nullable String dashboardUid) {
        return new Visibility(declarations, appWidgets(caller.tenant()), caller, dashboardUid);
    }

    /**
     * For a stored dashboard. The owner of a personal page designed all that is on it, so their grant is checked here.
     * On any other dashboard, {@link #widgetRules} checked that of whoever wrote each widget.
     */
    Visibility visibilityOn(Caller caller, Dashboard dashboard) {
        Visibility visibility = visibility(caller, dashboard.uid());
        return isPersonal(dashboard.identity().page()) ? visibility.limitedTo(grantOn(caller, dashboard)) : visibility;
    }

    /** For the unsaved widgets of one who may edit the dashboard. */
    Visibility visibilityForPreview(Caller caller, Dashboard dashboard) {
        DataGrant grant = grantOn(caller, dashboard);
        return visibility(caller, dashboard.uid())
                .limitedTo(isPersonal(dashboard.identity().page()) ? grant : grant.including(dashboard.content()));
    }

    /** For unsaved widgets that could be meant for any of these dashboards, none of which is personal. */
    Visibility visibilityForPreview(Caller caller, List<Dashboard> dashboards) {
        return visibility(caller, null)
                .limitedTo(DataGrant.of(
                        caller,
                        declarations,
                        () -> dashboards.stream()
                                .flatMap(dashboard -> Stream.concat(
                                        declaredFor(dashboard),
                                        dashboard.content().widgets().stream().map(Widget::spec)))));
    }

    AppWidgets appWidgets(String tenant) {
        return new AppWidgets(
                declarations.apps(),
                declarations.homeFeatures(),
                () -> store.registrations().list(tenant));
    }

    /** Reads the store, so it must be called before a write begins: the write may hold the pool's last connection. */
    WidgetRules widgetRules(Caller caller, Dashboard dashboard) {
        return new WidgetRules(
                kindsOn(pageOf(dashboard)),
                appWidgets(caller.tenant()).minimums(),
                isPersonal(dashboard.identity().page()) ? DataGrant.UNLIMITED : grantOn(caller, dashboard));
    }

    /** For a dashboard that does not exist yet. */
    WidgetRules widgetRules(Caller caller, Optional<PageDefinition> page) {
        return new WidgetRules(
                kindsOn(page),
                appWidgets(caller.tenant()).minimums(),
                page.filter(PageDefinition::isPersonal).isPresent()
                        ? DataGrant.UNLIMITED
                        : DataGrant.of(caller, declarations, () -> declarations.widgetsFor(page, Optional.empty())));
    }

    Optional<PageDefinition> pageOf(Dashboard dashboard) {
        return Optional.ofNullable(dashboard.identity().page()).flatMap(page -> declarations.pageAt(page.path()));
    }

    static Predicate<String> kindsOn(Optional<PageDefinition> page) {
        return kind -> page.map(known -> known.allows(kind)).orElse(true);
    }

    RenderedDashboard rendered(Dashboard dashboard, ViewerContext viewer, List<RenderedWidget> widgets) {
        return new RenderedDashboard(
                dashboard.id(), clock.instant(), viewer.request().period().orElse(null), viewer.zone(), widgets);
    }

    void invalidate(String queryName, @Nullable String tenant, Predicate<Query> isVisible) {
        Query query = declarations
                .query(queryName)
                .filter(isVisible)
                .orElseThrow(() -> DashboardsException.notFound("Query '" + queryName + "' is not declared."));
        pipeline.engine().dataVersions().invalidate(query, tenant);
    }

    /** Changes the newest state of a dashboard that was reached before. */
    Dashboard update(Dashboard reached, UnaryOperator<Dashboard> change) {
        return store.dashboards()
                .update(reached.identity().tenant(), reached.id(), keptVersions, change)
                .orElseThrow(() -> Dashboard.notFound(reached.id()));
    }

    /** What a version says about itself: the writer's words, or else what changed. */
    String messageFor(String given, Supplier<Diff> diff, String ifNothing) {
        String message = given.isBlank() ? diff.get().describe(declarations.messages()::text) : given;
        return message.isEmpty() ? ifNothing : message;
    }

    private DataGrant grantOn(Caller caller, Dashboard dashboard) {
        return DataGrant.of(caller, declarations, () -> declaredFor(dashboard));
    }

    private Stream<WidgetSpec> declaredFor(Dashboard dashboard) {
        return declarations.widgetsFor(pageOf(dashboard), declarations.definitionOf(dashboard.origin()));
    }

    private static boolean isPersonal(@Nullable PageBinding page) {
        return page != null && page.owner() != null;
    }
}
