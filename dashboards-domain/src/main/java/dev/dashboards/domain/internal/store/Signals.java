package dev.dashboards.domain.internal.store;

import dev.dashboards.domain.fault.DashboardsException;
import java.util.Set;
import java.util.UUID;

/** A connection on which the store tells of every server's writes. One thread at a time may use it. */
public interface Signals extends AutoCloseable {
    /**
     * What was committed since the last call.
     *
     * @param dashboards those that were changed or deleted
     */
    record News(Set<UUID> dashboards, boolean hasInvalidations) {}

    /**
     * Does not wait for news.
     *
     * @throws DashboardsException if the connection is lost, and news with it
     */
    News poll();

    @Override
    void close();
}
