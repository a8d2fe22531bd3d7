package dev.dashboards.application;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.store.StarStore;
import java.util.Collection;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The dashboards that one caller has starred. A star belongs to the caller's subject, and nobody else sees it. */
@Beta
public final class Stars {
    private final StarStore store;
    private final Access access;

    Stars(StarStore store, Access access) {
        this.store = store;
        this.access = access;
    }

    /** Adds or removes a star, without writing a version. Needs {@link Permissions#READ} for the dashboard. */
    public void set(DashboardRef dashboard, boolean isStarred) {
        store.set(
                access.load(dashboard, Permissions.READ).identity(),
                access.caller().subject(),
                isStarred);
    }

    /** The ids of those of the dashboards that have the caller's star. */
    public Set<UUID> among(Collection<Summary> dashboards) {
        Set<UUID> ids =
                dashboards.stream().map(dashboard -> dashboard.identity().id()).collect(Collectors.toSet());
        return ids.isEmpty()
                ? Set.of()
                : store.starredAmong(access.caller().tenant(), access.caller().subject(), ids);
    }
}
