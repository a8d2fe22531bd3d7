package dev.dashboards.application.internal.query.execute;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * KeyCardinality the statements on one source. The next free place goes to the tenant who holds the fewest, and the more a
 * tenant holds, the more must stay free: of eight, one tenant gets six, and the last only goes to one who has none.
 */
final class FairLimiter {
    private static final int HELD_PER_FREE = 3;

    /** The right to run one statement. */
    interface Permit extends AutoCloseable {
        @Override
        void close();
    }

    private final Map<String, Integer> held = new HashMap<>();

    /** In the order in which tenants were last served. */
    private final Map<String, Deque<CompletableFuture<Permit>>> waiting = new LinkedHashMap<>();

    private int free;

    FairLimiter(int permits) {
        free = permits;
    }

    /** No thread waits for it. Cancelling it gives up the place in the queue. */
    CompletableFuture<Permit> acquire(String tenant) {
        var request = new CompletableFuture<Permit>();
        synchronized (this) {
            waiting.computeIfAbsent(tenant, first -> new ArrayDeque<>()).add(request);
        }
        serve();
        return request;
    }

    synchronized int running() {
        return held.values().stream().mapToInt(Integer::intValue).sum();
    }

    synchronized int waiting() {
        return (int) waiting.values().stream()
                .flatMap(Deque::stream)
                .filter(request -> !request.isDone())
                .count();
    }

    private void serve() {
        for (var next = next(); next != null; next = next()) {
            String tenant = next.getKey();
            boolean isWanted = next.getValue().complete(() -> {
                release(tenant);
                serve();
            });
            if (!isWanted) {
                release(tenant);
            }
        }
    }

    private synchronized Map.@Nullable Entry<String, CompletableFuture<Permit>> next() {
        String tenant = waiting.keySet().stream()
                .min(Comparator.comparingInt(this::heldBy))
                .orElse(null);
        if (tenant == null || heldBy(tenant) > HELD_PER_FREE * (free - 1L)) {
            return null;
        }
        Deque<CompletableFuture<Permit>> queue = requireNonNull(waiting.remove(tenant));
        CompletableFuture<Permit> request = queue.remove();
        if (!queue.isEmpty()) {
            waiting.put(tenant, queue);
        }
        free--;
        held.merge(tenant, 1, Integer::sum);
        return Map.entry(tenant, request);
    }

    private synchronized void release(String tenant) {
        free++;
        held.computeIfPresent(tenant, (same, count) -> count == 1 ? null : count - 1);
    }

    private int heldBy(String tenant) {
        return held.getOrDefault(tenant, 0);
    }
}
