package dev.dashboards.application;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.TagCount;
import dev.dashboards.domain.store.Audience;
import java.util.Comparator;
import java.util.List;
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
                "",
                Set.of(),
                null,
                (long) listing.page() * listing.pageSize(),
                listing.pageSize(),
                SearchCriteria.words(listing.text())));
    }

    /** Like {@link #list}, but it can also match tags, uids, folders and stars, and takes any offset. */
    public Page<Summary> search(Search search) {
        return access.store().search(audience, search);
    }

    /** The tags of the dashboards that the caller may read, in alphabetical order. */
    @Beta
    public List<TagCount> tags() {
        return access.store().tags(audience).stream()
                .sorted(Comparator.comparing(TagCount::term, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(TagCount::term))
                .toList();
    }
}
