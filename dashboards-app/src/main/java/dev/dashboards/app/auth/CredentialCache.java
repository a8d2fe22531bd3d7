package dev.dashboards.app.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dashboards.domain.access.Caller;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Caches the caller of a valid secret for 100 ms, to save a query on most requests. Revoking a secret waits for that
 * long, so no server accepts it once the revocation has returned.
 */
final class CredentialCache {

    private static final Duration TIME_TO_LIVE = Duration.ofMillis(100);

    /** From this age one request reads the secret again while the others go on, or all would at the end of its time. */
    private static final Duration RENEWAL_AGE = Duration.ofMillis(80);

    private record Key(Credentials.Kind kind, String secret) {}

    private record Entry(Caller caller, long readNanos, AtomicBoolean isRenewing) {
        /** True for one caller at most. */
        boolean claimRenewal(long nowNanos) {
            return nowNanos - readNanos >= RENEWAL_AGE.toNanos() && isRenewing.compareAndSet(false, true);
        }

        boolean isFresh(long nowNanos) {
            return nowNanos - readNanos < TIME_TO_LIVE.toNanos()
                    && caller.expiresAt().map(Instant.now()::isBefore).orElse(true);
        }
    }

    private final LongSupplier nanoTime;
    private final Cache<Key, Entry> cache;

    CredentialCache(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .ticker(nanoTime::getAsLong)
                .maximumSize(1_000)
                .expireAfterWrite(TIME_TO_LIVE)
                .build();
    }

    Optional<Caller> find(Credentials.Kind kind, String secret, Supplier<Optional<Caller>> lookUp) {
        var key = new Key(kind, secret);
        Entry entry = cache.getIfPresent(key);
        long nowNanos = nanoTime.getAsLong();
        if (entry != null && entry.isFresh(nowNanos) && !entry.claimRenewal(nowNanos)) {
            return Optional.of(entry.caller());
        }
        Optional<Caller> found = lookUp.get();
        found.ifPresent(caller -> cache.put(key, new Entry(caller, nowNanos, new AtomicBoolean())));
        return found;
    }

    /** Returns once every entry that was cached before now, on any server, has expired. */
    static void awaitExpiry() {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, TIME_TO_LIVE.toNanos(), TimeUnit.NANOSECONDS)
                .join();
    }
}
