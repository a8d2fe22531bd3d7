package dev.dashboards.domain.internal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where servers tell each other that cached results are out of date. Serials rise in the order of their commits. */
public interface InvalidationStore {
    /** A null tenant stands for all. */
    record Invalidation(String query, @Nullable String tenant, long serial) {}

    Invalidation add(String query, @Nullable String tenant);

    /** 0 if there is none. */
    long lastSerial();

    /** Oldest first, and only the newest for each query and tenant. */
    List<Invalidation> after(long serial);
}
