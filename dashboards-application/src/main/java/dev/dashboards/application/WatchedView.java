package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.live.WatchTarget;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.time.Period;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A view of a dashboard under one request. Callers who would see the same have equal keys. */
record WatchedView(
        DashboardStore store,
        Declarations declarations,
        Authorizer authorizer,
        Caller caller,
        UUID id,
        @Nullable String viewName,
        RenderRequest request)
        implements WatchTarget {
    @Override
    public Object key() {
        return Arrays.asList(
                id,
                viewName,
                authorizer.visibility(caller, null).subjectOfRows(),
                caller.permissions(),
                caller.groups(),
                caller.attributes(),
                caller.lockedFilters(),
                caller.isExternal(),
                request.period(),
                request.periodToken(),
                request.periodExpression(),
                request.locale(),
                request.timeZone(),
                request.filters(),
                request.page(),
                request.sort(),
                request.timeBucket(),
                request.search(),
                request.comparison());
    }

    @Override
    public Optional<Dashboard> read() {
        return store.find(caller.tenant(), DashboardRef.id(id))
                .flatMap(stored -> Views.only(declarations, stored, viewName));
    }

    @Override
    public Optional<Period> period(Dashboard dashboard, Instant now) {
        return request.resolvedAt(now, dashboard.content().zone()).period();
    }

    @Override
    public ViewerContext viewer(Dashboard dashboard, Instant now, BooleanSupplier isAbandoned) {
        RenderRequest resolved = request.resolvedAt(now, dashboard.content().zone());
        // Use only what is in the key: the first subscriber's no-cache flag or disconnection must not affect others.
        var shared = RenderRequest.builder()
                .period(resolved.period().orElse(null))
                .periodToken(resolved.periodToken().orElse(null))
                .locale(request.locale())
                .page(request.page())
                .sort(request.sort())
                .timeBucket(request.timeBucket().orElse(null))
                .search(request.search())
                .comparison(request.comparison().orElse(null))
                .abandonedWhen(isAbandoned);
        request.filters().forEach(shared::filter);
        return new ViewerContext(
                authorizer.visibilityOn(caller, dashboard),
                shared.build(),
                request.timeZone().orElse(dashboard.content().zone()));
    }
}
