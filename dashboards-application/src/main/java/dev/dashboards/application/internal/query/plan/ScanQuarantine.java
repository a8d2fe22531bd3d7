package dev.dashboards.application.internal.query.plan;

import com.github.benmanes.caffeine.cache.Cache;
import dev.dashboards.application.internal.caffeine.Caches;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Remembers which aggregates spoilt a scan, so that they do not spoil the next. */
public final class ScanQuarantine {
    public enum Reason {
        /** It fails by itself. It runs alone until it works. */
        FAILS,
        /** Its scan failed, and yet each of the aggregates worked alone. */
        CLASHES,
        /**
         * It outlasted a scan's share of the time. It shares scans only with others that did, and they get all of it.
         */
        SLOW
    }

    private record Key(Dataset dataset, int request) {}

    private final Cache<Key, Reason> known;

    public ScanQuarantine(Clock clock) {
        known = Caches.on(clock)
                .maximumSize(10_000)
                .expireAfterWrite(Duration.ofMinutes(5))
                .build();
    }

    public Optional<Reason> reasonFor(Dataset dataset, ScopedAggregate aggregate) {
        return Optional.ofNullable(known.getIfPresent(keyOf(dataset, aggregate)));
    }

    public void add(Dataset dataset, ScopedAggregate aggregate, Reason reason) {
        known.put(keyOf(dataset, aggregate), reason);
    }

    public void release(Dataset dataset, ScopedAggregate aggregate) {
        known.invalidate(keyOf(dataset, aggregate));
    }

    public void releaseIfFailing(Dataset dataset, ScopedAggregate aggregate) {
        known.asMap().remove(keyOf(dataset, aggregate), Reason.FAILS);
    }

    private static Key keyOf(Dataset dataset, ScopedAggregate aggregate) {
        return new Key(dataset, aggregate.original().hashCode());
    }
}
