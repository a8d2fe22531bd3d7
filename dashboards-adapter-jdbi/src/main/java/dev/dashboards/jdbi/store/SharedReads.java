package dev.dashboards.jdbi.store;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets those who want the same thing at once share one reading. Nobody joins a reading that has begun, so each sees all
 * that was committed before they asked.
 */
final class SharedReads<K, V> {

    /** How long a reading waits for the one before it, and so gathers others. It must not inherit a hang. */
    private static final long GATHERING_MILLIS = 10;

    private final Map<K, Reading<V>> latest = new ConcurrentHashMap<>();

    private static final class Reading<V> {
        final CompletableFuture<V> result = new CompletableFuture<>();
        volatile boolean hasBegun;
    }

    V read(K key, Supplier<V> reader) {
        var own = new Reading<V>();
        while (true) {
            Reading<V> before = latest.putIfAbsent(key, own);
            if (before != null && !before.hasBegun) {
                return resultOf(before);
            }
            if (before == null || latest.replace(key, before, own)) {
                return lead(key, own, before, reader);
            }
        }
    }

    private V lead(K key, Reading<V> own, @Nullable Reading<V> before, Supplier<V> reader) {
        try {
            if (before != null) {
                await(before);
                letOthersJoin();
            }
            own.hasBegun = true;
            V value = reader.get();
            own.result.complete(value);
            return value;
        } catch (RuntimeException | Error e) {
            own.result.completeExceptionally(e);
            throw e;
        } finally {
            latest.remove(key, own);
        }
    }

    /**
     * The key is in demand, so threads that wait for a core are likely to want it too. With 16 clients on two cores,
     * this halves the number of readings. If a core is idle it returns at once.
     */
    @SuppressWarnings("ThreadPriorityCheck") // Only the size of a batch depends on the scheduler.
    private static void letOthersJoin() {
        Thread.yield();
    }

    private static void await(Reading<?> reading) {
        try {
            reading.result.get(GATHERING_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException itsOwnBusiness) {
            // The next reading goes ahead all the same.
        }
    }

    private V resultOf(Reading<V> reading) {
        try {
            return reading.result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
