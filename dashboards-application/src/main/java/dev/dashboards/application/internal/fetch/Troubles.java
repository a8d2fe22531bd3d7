package dev.dashboards.application.internal.fetch;

import com.github.benmanes.caffeine.cache.Cache;
import dev.dashboards.application.internal.memory.Caches;
import dev.dashboards.application.internal.plan.Base;
import dev.dashboards.application.internal.plan.Need;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Remembers which aggregates spoilt a scan, so that they do not spoil the next. */
final class Troubles {
    enum Trouble {
        /** It fails by itself. It runs alone until it works. */
        FAILS,
        /** Its scan failed, and yet each of the aggregates worked alone. */
        CLASHES,
        /** It outlasted a scan's share of the time. It shares scans only with others that did, and they get all of it. */
        SLOW
    }

    private record Key(Base base, int request) {}

    private final Cache<Key, Trouble> known;

    Troubles(Clock clock) {
        known = Caches.on(clock)
                .maximumSize(10_000)
                .expireAfterWrite(Duration.ofMinutes(5))
                .build();
    }

    Optional<Trouble> of(Base base, Need need) {
        return Optional.ofNullable(known.getIfPresent(keyOf(base, need)));
    }

    void note(Base base, Need need, Trouble trouble) {
        known.put(keyOf(base, need), trouble);
    }

    void forget(Base base, Need need) {
        known.invalidate(keyOf(base, need));
    }

    void worked(Base base, Need need) {
        known.asMap().remove(keyOf(base, need), Trouble.FAILS);
    }

    private static Key keyOf(Base base, Need need) {
        return new Key(base, need.request().hashCode());
    }
}
