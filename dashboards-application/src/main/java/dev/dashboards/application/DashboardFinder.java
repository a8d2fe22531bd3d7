package dev.dashboards.application;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Summary;
import java.util.Set;

/** Lists the dashboards of a caller's tenant that the caller may read. */
public final class DashboardFinder {

    private final Core core;
    private final Caller caller;

    DashboardFinder(Core core, Caller caller) {
        this.core = core;
        this.caller = caller;
    }

    public Page<Summary> list(Listing listing) {
        Set<String> uids = caller.has(Permissions.READ) ? null : caller.scopesOf(Permissions.READ);
        return core.store().list(caller.tenant(), uids, listing);
    }
}
