package dev.dashboards.application;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.store.Audience;
import java.util.Set;

/** Finds the dashboards of a caller's tenant that the caller may read. */
public final class DashboardFinder {

    private final Access access;
    private final Audience audience;

    DashboardFinder(Access access) {
        this.access = access;
        this.audience = access.audience();
    }

    /** Whether the caller may edit a dashboard that was found. For a grid, the rule of its page decides. */
    public boolean canManage(Summary found) {
        return access.allows(found.identity(), Permissions.MANAGE);
    }

    /** One page of dashboards, ordered by name. A page past the end is empty, but still has the total count. */
    public Page<Summary> list(Listing listing) {
        return search(new Search(
                listing.status(),
                listing.text(),
                Set.of(),
                null,
                (long) listing.page() * listing.pageSize(),
                listing.pageSize()));
    }

    /** Like {@link #list}, but it can also match tags and uids, and takes any offset. */
    public Page<Summary> search(Search search) {
        return access.store().search(audience, search);
    }
}
