package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A log through which servers tell each other that cached results are out of date, under the rules of {@link Store}.
 * Serials rise in the order of their commits, so a reader that has seen one serial has missed no lower one.
 */
@Beta
public interface InvalidationStore {
    /**
     * Says that a query's data has changed.
     *
     * @param tenant whose data changed, or null for all tenants
     */
    record Invalidation(String query, @Nullable String tenant, long serial) {}

    /** Appends an invalidation with a positive serial, which replaces the earlier one for that query and tenant. */
    Invalidation add(String query, @Nullable String tenant);

    /** Returns the highest serial, or 0 if the log is empty. */
    long lastSerial();

    /** Returns the invalidations with a higher serial, oldest first. Renders call it up to ten times a second. */
    List<Invalidation> after(long serial);
}
