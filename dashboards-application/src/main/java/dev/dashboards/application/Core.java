package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Sight;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.application.internal.live.Feeds;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.pipeline.Viewing;
import dev.dashboards.application.internal.registration.AppWidgets;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Stamp;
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

    Sight sight(Caller caller, @Nullable String dashboardUid) {
        return new Sight(declarations, appWidgets(caller.tenant()), caller, dashboardUid);
    }

    AppWidgets appWidgets(String tenant) {
        return new AppWidgets(
                declarations.apps(),
                declarations.homeFeatures(),
                () -> store.registrations().list(tenant));
    }

    /** Reads the store, so it must be called before a write begins: the write may hold the pool's last connection. */
    WidgetRules widgetRules(Dashboard dashboard) {
        return widgetRules(dashboard.identity().tenant(), pageOf(dashboard));
    }

    Optional<PageDefinition> pageOf(Dashboard dashboard) {
        return Optional.ofNullable(dashboard.identity().page()).flatMap(page -> declarations.pageAt(page.path()));
    }

    WidgetRules widgetRules(String tenant, Optional<PageDefinition> page) {
        return new WidgetRules(
                kind -> page.map(known -> known.allows(kind)).orElse(true),
                appWidgets(tenant).minimums());
    }

    RenderedDashboard rendered(Dashboard dashboard, Viewing viewing, List<RenderedWidget> widgets) {
        return new RenderedDashboard(
                dashboard.id(), clock.instant(), viewing.request().period().orElse(null), viewing.zone(), widgets);
    }

    void invalidate(String queryName, @Nullable String tenant, Predicate<Query> isVisible) {
        Query query = declarations
                .query(queryName)
                .filter(isVisible)
                .orElseThrow(() -> DashboardsException.notFound("Query '" + queryName + "' is not declared."));
        pipeline.fetcher().generations().invalidate(query, tenant);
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
}
