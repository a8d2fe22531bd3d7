package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.internal.capacity.FairSemaphore;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Bounds the container's threads that handlers hold. One tenant gets a third, the next a third of the rest, and so on.
 */
final class ConcurrencyLimiter {
    private static final Duration MAX_WAIT = Duration.ofSeconds(10);
    private static final int MAX_WAITING = 1_000;

    private final FairSemaphore threads;
    private final String limit;

    ConcurrencyLimiter(int capacity, String what) {
        threads = new FairSemaphore(capacity, 0.5);
        limit = "A tenant can have " + capacity / 3 + " " + what
                + " under way at once, and fewer while others are busy.";
    }

    boolean tryAcquire(Object tenant) {
        return threads.tryAcquire(tenant, 1);
    }

    /** Completes once the tenant has a permit, or fails with a 429. */
    CompletableFuture<Boolean> acquire(Object tenant) {
        if (threads.waitersOf(tenant) >= MAX_WAITING) {
            return CompletableFuture.failedFuture(
                    new ApiException(429, limit + " " + MAX_WAITING + " more are waiting already."));
        }
        return threads.acquire(tenant, 1)
                .orTimeout(MAX_WAIT.toNanos(), TimeUnit.NANOSECONDS)
                .exceptionally(timeout -> {
                    throw new ApiException(429, limit + " This one waited for " + MAX_WAIT.toSeconds() + " seconds.");
                });
    }

    void release(Object tenant) {
        threads.release(tenant, 1);
    }
}
