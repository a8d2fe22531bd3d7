package dev.dashboards.application.internal.query.plan;

import com.github.benmanes.caffeine.cache.Cache;
import dev.dashboards.application.internal.memory.Caches;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Remembers which aggregates spoilt a scan, so that they do not spoil the next. */
public final class ScanQuarantine {
    public enum Trouble {
        /** It fails by itself. It runs alone until it works. */
        FAILS,
        /** Its scan failed, and yet each of the aggregates worked alone. */
        CLASHES,
        /**
         * It outlasted a scan's share of the time. It shares scans only with others that did, and they get all of it.
         */
        SLOW
    }

    private record Key(Dataset base, int request) {}

    private final Cache<Key, Trouble> known;

    public ScanQuarantine(Clock clock) {
        known = Caches.on(clock)
                .maximumSize(10_000)
                .expireAfterWrite(Duration.ofMinutes(5))
                .build();
    }

    public Optional<Trouble> of(Dataset base, ScopedAggregate need) {
        return Optional.ofNullable(known.getIfPresent(keyOf(base, need)));
    }

    public void note(Dataset base, ScopedAggregate need, Trouble trouble) {
        known.put(keyOf(base, need), trouble);
    }

    public void forget(Dataset base, ScopedAggregate need) {
        known.invalidate(keyOf(base, need));
    }

    public void worked(Dataset base, ScopedAggregate need) {
        known.asMap().remove(keyOf(base, need), Trouble.FAILS);
    }

    private static Key keyOf(Dataset base, ScopedAggregate need) {
        return new Key(base, need.request().hashCode());
    }
}
