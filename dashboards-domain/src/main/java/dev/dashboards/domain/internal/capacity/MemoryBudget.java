package dev.dashboards.domain.internal.capacity;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The heap that all requests and streams may hold together.
 *
 * <p>Work charges its {@link MemoryAccount} before it allocates. If the budget has no room, the work fails with a {@link
 * MemoryShortageException}, gives back all that it holds, waits for a {@link #reserve reservation} and starts again.
 * Since nothing waits while it holds memory, a connection or a lock, nothing can deadlock.
 */
public final class MemoryBudget {
    /** One tenant can hold six sevenths of the budget, which is a little more than one account can. */
    private static final int HELD_PER_FREE = 6;

    final FairSemaphore bytes;
    private final long capacity;

    /** Takes the capacity in bytes. */
    public MemoryBudget(long capacity) {
        this.capacity = capacity;
        this.bytes = new FairSemaphore(capacity, HELD_PER_FREE);
    }

    /** In bytes. */
    public long capacity() {
        return capacity;
    }

    /** The most bytes that one account can hold. */
    public long accountLimit() {
        return capacity / 4 * 3;
    }

    /** An account that holds nothing yet. */
    public MemoryAccount open() {
        return new MemoryAccount(this, null, 0);
    }

    /**
     * Waits, without a thread, until an account with room for a second attempt can be opened.
     *
     * @return fails with a {@link TimeoutException} if there is no room in time
     */
    public CompletableFuture<MemoryAccount> reserve(MemoryShortageException shortage, Duration patience) {
        // What was missing at one step is seldom all that the later ones need.
        long wanted = Math.min(2 * shortage.neededBytes(), accountLimit());
        return bytes.acquire(shortage.tenant(), wanted)
                .orTimeout(patience.toNanos(), TimeUnit.NANOSECONDS)
                .thenApply(granted -> new MemoryAccount(this, shortage.tenant(), wanted));
    }
}
