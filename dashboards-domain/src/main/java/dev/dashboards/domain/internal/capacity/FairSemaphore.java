package dev.dashboards.domain.internal.capacity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A semaphore that no owner can drain: the more permits an owner holds, the more must stay free for the others. Waiting
 * takes no thread, and the owner who holds the fewest is served first.
 */
public final class FairSemaphore {
    /** An owner who holds at most this fraction may overtake waiters whose requests do not fit. */
    private static final int OVERTAKING_FRACTION = 8;

    private record Waiter(long permits, CompletableFuture<Boolean> granted) {}

    private final long capacity;
    private final double heldPerFree;
    private final Map<Object, Long> held = new HashMap<>();

    /** In the order in which owners were last served. */
    private final Map<Object, Deque<Waiter>> waiting = new LinkedHashMap<>();

    private long free;

    /** An owner may hold {@code heldPerFree} permits for each one that stays free. */
    public FairSemaphore(long capacity, double heldPerFree) {
        this.capacity = capacity;
        this.heldPerFree = heldPerFree;
        this.free = capacity;
    }

    /** Takes the permits if that needs no waiting. */
    public synchronized boolean tryAcquire(Object owner, long permits) {
        if (!fits(owner, permits) || (!mayOvertake(owner, permits) && hasWaitersAheadOf(owner))) {
            return false;
        }
        take(owner, permits);
        return true;
    }

    /** Completes once the permits are taken. Completing it exceptionally gives up the place in the queue. */
    public CompletableFuture<Boolean> acquire(Object owner, long permits) {
        var waiter = new Waiter(permits, new CompletableFuture<>());
        synchronized (this) {
            waiting.computeIfAbsent(owner, first -> new ArrayDeque<>()).add(waiter);
        }
        var unused = waiter.granted().exceptionally(givenUp -> {
            dequeue(owner, waiter);
            serve();
            return false;
        });
        serve();
        return waiter.granted();
    }

    /** Takes the permits even if the owner or the semaphore is then overdrawn. */
    public synchronized void take(Object owner, long permits) {
        free -= permits;
        held.compute(owner, (same, before) -> {
            long after = requireNonNullElse(before, 0L) + permits;
            return after == 0 ? null : after;
        });
    }

    /** Gives permits back, and serves those who wait. */
    public void release(Object owner, long permits) {
        take(owner, -permits);
        serve();
    }

    /** How many of an owner's requests wait. */
    public synchronized int waitersOf(Object owner) {
        Deque<Waiter> queue = waiting.get(owner);
        return queue == null ? 0 : queue.size();
    }

    private void serve() {
        for (var next = next(); next != null; next = next()) {
            if (!next.getValue().granted().complete(true)) {
                take(next.getKey(), -next.getValue().permits());
            }
        }
    }

    private synchronized Map.@Nullable Entry<Object, Waiter> next() {
        if (waiting.isEmpty()) {
            return null;
        }
        boolean isFirst = true;
        for (Object owner : waiting.keySet().stream()
                .sorted(Comparator.comparingLong(this::heldBy))
                .toList()) {
            Deque<Waiter> queue = requireNonNull(waiting.get(owner));
            long permits = queue.element().permits();
            if (fits(owner, permits) && (isFirst || mayOvertake(owner, permits))) {
                Waiter waiter = queue.remove();
                waiting.remove(owner);
                if (!queue.isEmpty()) {
                    waiting.put(owner, queue);
                }
                take(owner, permits);
                return Map.entry(owner, waiter);
            }
            isFirst = false;
        }
        return null;
    }

    private synchronized void dequeue(Object owner, Waiter waiter) {
        waiting.computeIfPresent(owner, (same, queue) -> queue.remove(waiter) && queue.isEmpty() ? null : queue);
    }

    private boolean hasWaitersAheadOf(Object owner) {
        return waiting.keySet().stream().anyMatch(other -> heldBy(other) <= heldBy(owner));
    }

    private boolean fits(Object owner, long permits) {
        return heldBy(owner) + permits <= heldPerFree * (free - permits);
    }

    private boolean mayOvertake(Object owner, long permits) {
        return heldBy(owner) + permits <= capacity / OVERTAKING_FRACTION;
    }

    private long heldBy(Object owner) {
        return held.getOrDefault(owner, 0L);
    }
}
