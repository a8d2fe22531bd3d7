package dev.dashboards.domain.testkit;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs things at the same time, and waits for other threads and processes. */
public final class Concurrency {

    private static final long PATIENCE_SECONDS = 90;
    private static final long PAUSE_MILLIS = 20;

    private Concurrency() {}

    /** Waits for something that offers no latch. It fails the test if that has not happened after 90 seconds. */
    public static void await(String what, BooleanSupplier happened) {
        for (long waited = 0; !happened.getAsBoolean(); waited += PAUSE_MILLIS) {
            if (waited > TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS)) {
                throw new AssertionError("Gave up waiting until " + what + ".");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
    }

    /** Starts the tasks at the same moment, each on its own thread, and returns their results in order. */
    public static <T> List<T> atOnce(int count, IntFunction<T> task) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        var start = new Phaser(count);
        try {
            List<CompletableFuture<T>> results = IntStream.range(0, count)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return task.apply(i);
                            },
                            threads))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
