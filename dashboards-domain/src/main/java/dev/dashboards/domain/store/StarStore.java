package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Identity;
import java.util.Set;
import java.util.UUID;

/** Keeps which subject has starred which dashboard, under the rules of {@link Store}. */
@Beta
public interface StarStore {
    /** Adds or removes a star. It does nothing if that is so already, or if the dashboard is gone. */
    void set(Identity dashboard, String subject, boolean isStarred);

    /** Returns those of the tenant's dashboards that the subject has starred. */
    Set<UUID> starredAmong(String tenant, String subject, Set<UUID> dashboards);
}
