package dev.dashboards.jdbi.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SharedReadsTest {

    private final SharedReads<String, Integer> reads = new SharedReads<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void eachSeesWhatWasWrittenBeforeItAskedAndManyShareAReading() {
        var stored = new AtomicInteger();
        var readings = new AtomicInteger();
        Supplier<Integer> slowReader = () -> {
            int value = stored.get();
            readings.incrementAndGet();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
            return value;
        };
        Runnable writeThenRead = () -> {
            for (int i = 0; i < 100; i++) {
                int written = stored.incrementAndGet();
                assertThat(reads.read("key", slowReader)).isGreaterThanOrEqualTo(written);
            }
        };

        IntStream.range(0, 16)
                .mapToObj(i -> CompletableFuture.runAsync(writeThenRead, threads))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(readings.get()).isLessThan(stored.get());
    }

    @Test
    void aReadingThatHangsAndThenFailsTouchesNoLaterOne() {
        var begun = new CompletableFuture<Boolean>();
        var outcome = new CompletableFuture<Integer>();
        var hanging = CompletableFuture.supplyAsync(
                () -> reads.read("key", () -> {
                    begun.complete(true);
                    return outcome.join();
                }),
                threads);
        begun.join();

        assertThat(reads.read("key", () -> 1)).isEqualTo(1);
        outcome.completeExceptionally(new IllegalStateException("away"));
        assertThatThrownBy(hanging::join).hasRootCauseMessage("away");
        assertThat(reads.read("key", () -> 2)).isEqualTo(2);
    }
}
