package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Sight;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.DashboardStore;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.fault.DashboardsException;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** What the use cases share, and the rules for who may reach which dashboard. */
record Core(DashboardStore store, Declarations declarations, RenderPipeline pipeline, Clock clock) {

    Stamp stamp(Caller caller) {
        return new Stamp(caller.subject(), clock.instant());
    }

    /** Another tenant's dashboard is not found; the caller's own, without the permission, is forbidden. */
    Dashboard reach(Caller caller, DashboardRef ref, String permission) {
        require(caller.hasSomewhere(permission), permission);
        Dashboard dashboard = store.find(caller.tenant(), ref).orElseThrow(() -> Dashboard.notFound(ref.value()));
        require(caller.has(permission, dashboard.uid()), permission);
        return dashboard;
    }

    Sight sight(Caller caller, @Nullable String dashboardUid) {
        return new Sight(declarations, caller, dashboardUid);
    }

    static void require(boolean holds, String permission) {
        if (!holds) {
            throw new DashboardsException(
                    DashboardsException.Reason.FORBIDDEN, "This needs the permission " + permission + ".");
        }
    }
}
