package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.live.LiveUpdates;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.live.Subscription;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.store.DashboardStore;
import org.jspecify.annotations.Nullable;

/** Subscribes listeners to the live updates of a dashboard. */
record DashboardWatcher(
        DashboardStore store, Declarations declarations, Authorizer authorizer, LiveUpdates liveUpdates) {

    /** The subscription ends when the caller expires or may no longer read the dashboard. */
    Subscription watch(
            Access access,
            Dashboard dashboard,
            @Nullable String viewName,
            RenderRequest request,
            DashboardListener listener) {
        Caller caller = access.caller();
        return liveUpdates.watch(
                new WatchedView(store, declarations, authorizer, caller, dashboard.id(), viewName, request),
                dashboard,
                shown -> access.allows(shown, Permissions.READ),
                caller.expiresAt().orElse(null),
                listener);
    }
}
