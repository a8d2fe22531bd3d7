package dev.dashboards.application.internal.query.scope;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.store.InvalidationStore;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts how often each query's results were invalidated, on this server or another. */
public final class DataVersions {
    private static final Logger LOG = LoggerFactory.getLogger(DataVersions.class);

    /** How long another server's invalidation may go unseen. It bounds what renders ask of the store. */
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private record Key(String query, @Nullable String tenant) {}

    private final @Nullable InvalidationStore store;
    private final Map<Key, Long> serials = new ConcurrentHashMap<>();
    private volatile long first = -1;
    private volatile long checkedNanos = System.nanoTime() - 2 * PATIENCE_NANOS;
    private volatile BiConsumer<String, @Nullable String> listener = (query, tenant) -> {};
    private long seen;

    /** Without a store nothing is ever invalidated. */
    public DataVersions(@Nullable InvalidationStore store) {
        this.store = store;
    }

    /** A null tenant stands for all. */
    public void invalidate(Query query, @Nullable String tenant) {
        note(requireNonNull(store).add(query.name(), query.tenantColumn().isPresent() ? tenant : null));
    }

    public long of(Scope scope) {
        String query = scope.query().name();
        return Math.max(
                serials.getOrDefault(new Key(query, null), first),
                serials.getOrDefault(new Key(query, scope.tenant()), first));
    }

    /** Learns of other servers' invalidations, unless it just has. */
    public void catchUp() {
        catchUpTo(System.nanoTime() - PATIENCE_NANOS);
    }

    public void catchUpNow() {
        catchUpTo(System.nanoTime());
    }

    /** Says who hears of each invalidation once, by its query and its tenant, which is null for all. */
    public void onInvalidation(BiConsumer<String, @Nullable String> action) {
        listener = action;
    }

    private void catchUpTo(long nanos) {
        if (store == null || checkedNanos - nanos >= 0) {
            return;
        }
        synchronized (this) {
            if (checkedNanos - nanos < 0) {
                checkedNanos = read(store);
            }
        }
    }

    /** Returns the time up to which no further reading is needed. */
    private long read(InvalidationStore from) {
        long start = System.nanoTime();
        try {
            if (first < 0) {
                seen = from.lastSerial();
                first = seen;
            } else {
                for (var invalidation : from.after(seen)) {
                    note(invalidation);
                    seen = invalidation.serial();
                }
            }
            return start;
        } catch (DashboardsException e) {
            // Results still expire by their age, and those who queued behind this attempt need not each repeat it.
            LOG.warn("Could not read the invalidations: {}", e.getMessage());
            return System.nanoTime();
        }
    }

    private void note(InvalidationStore.Invalidation invalidation) {
        var key = new Key(invalidation.query(), invalidation.tenant());
        if (serials.getOrDefault(key, 0L) < invalidation.serial()) {
            serials.merge(key, invalidation.serial(), Math::max);
            listener.accept(key.query(), key.tenant());
        }
    }
}
