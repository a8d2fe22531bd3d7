package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.PageBinding;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a tenant's dashboards a caller may find. A store applies it before paging and counting.
 *
 * @param uids the visible dashboards among those that are on no page, or null if all of them are
 * @param subject whose personal grids are visible
 * @param pages the paths of the pages whose grid is visible: the shared one, or the subject's own
 */
@Beta
public record Audience(String tenant, @Nullable Set<String> uids, String subject, Set<String> pages) {

    /** Returns whether the caller may find the dashboard. A store that filters in a query must agree with this. */
    public boolean includes(Identity dashboard) {
        if (!dashboard.tenant().equals(tenant)) {
            return false;
        }
        PageBinding page = dashboard.page();
        return page == null
                ? uids == null || uids.contains(dashboard.uid())
                : pages.contains(page.path())
                        && (page.owner() == null || page.owner().equals(subject));
    }
}
