package dev.dashboards.application;

import dev.dashboards.domain.dashboard.Audience;
import dev.dashboards.domain.dashboard.DashboardStore;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Summary;
import java.util.Set;

/** Finds the dashboards of a caller's tenant that the caller may read. */
public final class DashboardFinder {

    private final DashboardStore store;
    private final Audience audience;

    DashboardFinder(DashboardStore store, Audience audience) {
        this.store = store;
        this.audience = audience;
    }

    public Page<Summary> list(Listing listing) {
        return search(new Search(
                listing.status(), "", Set.of(), null, (long) listing.page() * listing.pageSize(), listing.pageSize()));
    }

    public Page<Summary> search(Search search) {
        return store.search(audience, search);
    }
}
