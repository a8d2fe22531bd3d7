package dev.dashboards.app.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dashboards.domain.access.Caller;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Spares the store a lookup for every request. What it said of a secret is believed for a moment, and whoever ends a
 * secret waits that moment out, so no server takes it once they are done.
 */
final class Leases {

    private static final Duration LENGTH = Duration.ofMillis(100);

    private record Key(Credentials.Kind kind, String secret) {}

    private record Lease(Caller caller, long askedNanos) {
        boolean holds() {
            return System.nanoTime() - askedNanos < LENGTH.toNanos()
                    && caller.expiresAt().map(Instant.now()::isBefore).orElse(true);
        }
    }

    private final Cache<Key, Lease> leases = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(1_000)
            .expireAfterWrite(LENGTH)
            .build();

    Optional<Caller> find(Credentials.Kind kind, String secret, Supplier<Optional<Caller>> lookUp) {
        var key = new Key(kind, secret);
        Lease lease = leases.getIfPresent(key);
        if (lease != null && lease.holds()) {
            return Optional.of(lease.caller());
        }
        long askedNanos = System.nanoTime();
        Optional<Caller> found = lookUp.get();
        found.ifPresent(caller -> leases.put(key, new Lease(caller, askedNanos)));
        return found;
    }

    /** Returns once every lease that began before now, on any server, has ended. */
    static void waitOut() {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, LENGTH.toNanos(), TimeUnit.NANOSECONDS)
                .join();
    }
}
