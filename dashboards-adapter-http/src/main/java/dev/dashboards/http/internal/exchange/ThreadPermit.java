package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One request's permit from a {@link ConcurrencyLimiter}. The request holds it only while its handler runs. */
final class ThreadPermit {

    /** Ends a handler whose tenant has no permit left. The handler runs again once there is one. */
    static final class UnavailableException extends RuntimeException {
        UnavailableException() {
            super(null, null, false, false);
        }
    }

    private final ConcurrencyLimiter limiter;
    private @Nullable Object owner;
    private boolean isHeld;

    ThreadPermit(ConcurrencyLimiter limiter) {
        this.limiter = limiter;
    }

    /** Takes a permit from the owner's share unless one is held, or throws {@link UnavailableException}. */
    void acquireNow(Object newOwner) {
        owner = newOwner;
        if (!isHeld && !limiter.tryAcquire(newOwner)) {
            throw new UnavailableException();
        }
        isHeld = true;
    }

    /** Queues for the permit that {@link #acquireNow} did not get. Pass the result to {@link #accept}. */
    CompletableFuture<Boolean> acquireAsync() {
        return limiter.acquire(requireNonNull(owner));
    }

    /** Holds the permit that was queued for, or throws the limiter's 429. */
    void accept(CompletableFuture<Boolean> acquired) {
        isHeld = Continuations.join(acquired);
    }

    /** Returns a permit that was granted after the request had ended. */
    void decline() {
        limiter.release(requireNonNull(owner));
    }

    void release() {
        if (isHeld) {
            isHeld = false;
            limiter.release(requireNonNull(owner));
        }
    }
}
