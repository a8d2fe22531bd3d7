package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.Set;
import java.util.UUID;

/** Reports what every server has committed to a store, for live updates. One thread at a time uses a feed. */
@Beta
public interface ChangeFeed extends AutoCloseable {
    /**
     * What was committed between two polls.
     *
     * @param dashboards the ids of the dashboards, of any tenant, that were changed or deleted. New ones need not be
     *     named, since nobody can be watching them.
     * @param hasInvalidations whether anything was added to the {@link InvalidationStore}
     */
    record Changes(Set<UUID> dashboards, boolean hasInvalidations) {
        public Changes {
            dashboards = Set.copyOf(dashboards);
        }
    }

    /**
     * Returns the changes that have arrived since the last call, without waiting for any. A change may arrive a little
     * after its write returned, but never before it can be read. A write that failed is not reported.
     *
     * @throws DashboardsException if changes may have been lost. The library then closes the feed, opens another, and
     *     reads again whatever is being watched.
     */
    Changes poll();

    /** Releases what the feed holds. It does not throw, even after an outage. */
    @Override
    void close();
}
