package dev.dashboards.application.internal.caffeine;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.util.concurrent.TimeUnit;

/** Caches that use no thread of their own. */
public final class Caches {
    private Caches() {}

    /** One whose entries age by the clock. */
    public static Caffeine<Object, Object> on(Clock clock) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()));
    }
}
