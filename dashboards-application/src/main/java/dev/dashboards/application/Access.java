package dev.dashboards.application;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Audience;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.DashboardStore;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.Optional;

/** The rules for which dashboards one caller may reach. */
record Access(DashboardStore store, Caller caller) {

    /** Another tenant's dashboard is not found; the caller's own, without the permission, is forbidden. */
    Dashboard reach(DashboardRef ref, String permission) {
        return find(ref, permission).orElseThrow(() -> Dashboard.notFound(ref.value()));
    }

    Optional<Dashboard> find(DashboardRef ref, String permission) {
        Optional<Dashboard> found = store.find(caller.tenant(), ref);
        found.ifPresent(dashboard -> require(allows(dashboard, permission), permission));
        return found;
    }

    boolean allows(Dashboard dashboard, String permission) {
        return caller.has(permission, dashboard.uid());
    }

    /** The dashboards that lists show. */
    Audience audience() {
        require(caller.hasSomewhere(Permissions.READ), Permissions.READ);
        return new Audience(caller.tenant(), caller.has(Permissions.READ) ? null : caller.scopesOf(Permissions.READ));
    }

    boolean isUnlocked() {
        return caller.lockedFilters().isEmpty();
    }

    void requireUnlocked() {
        if (!isUnlocked()) {
            throw DashboardsException.forbidden("A caller with locked filters can neither read nor write shares.");
        }
    }

    void requireEverywhere(String permission) {
        require(caller.has(permission), permission);
    }

    static void require(boolean holds, String permission) {
        if (!holds) {
            throw DashboardsException.forbidden("This needs the permission " + permission + ".");
        }
    }
}
