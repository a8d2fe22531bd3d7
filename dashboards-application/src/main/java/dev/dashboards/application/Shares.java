package dev.dashboards.application;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.ShareStore;
import java.time.Clock;
import java.util.Optional;

/** The public links of a caller's tenant. A caller with locked filters or an embedding token gets none of this. */
public final class Shares {

    private final ShareStore store;
    private final Access access;
    private final Clock clock;

    Shares(ShareStore store, Access access, Clock clock) {
        this.store = store;
        this.access = access;
        this.clock = clock;
    }

    /** Whether {@link #list} is open to the caller. */
    public boolean canList() {
        return access.canUseShares() && access.caller().hasSomewhere(Permissions.READ);
    }

    /** The shares of the dashboards that the caller may read, paused ones too, ordered by the dashboard's name. */
    public Page<ListedShare> list(long offset, int limit) {
        access.requireUseOfShares();
        Audience audience = access.audience();
        var faults = new Faults();
        faults.require(offset >= 0, "page", "must not come before the first");
        faults.require(limit > 0, "perpage", "must be greater than 0");
        faults.throwIfAny();
        return store.list(audience, offset, limit);
    }

    /** A dashboard's share, with its token; empty if it has none. Needs {@link Permissions#READ} for the dashboard. */
    public Optional<Share> of(DashboardRef ref) {
        return store.findOf(load(ref, Permissions.READ));
    }

    /** Creates, changes or revokes a dashboard's share. Needs {@link Permissions#SHARE} for the dashboard. */
    public DashboardSharing edit(DashboardRef ref) {
        return new DashboardSharing(store, clock, access.caller(), load(ref, Permissions.SHARE));
    }

    private Identity load(DashboardRef ref, String permission) {
        Dashboard dashboard = access.load(ref, permission);
        access.requireUseOfShares();
        return dashboard.identity();
    }
}
