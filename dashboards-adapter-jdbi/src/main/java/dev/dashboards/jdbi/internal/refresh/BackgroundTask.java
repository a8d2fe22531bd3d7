package dev.dashboards.jdbi.internal.refresh;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work on the host's executor that never runs twice at once, and runs again when it is woken or its time has come. */
final class BackgroundTask {
    private final Executor executor;
    private final ScheduledExecutorService scheduler;
    private final Supplier<Duration> work;
    private final AtomicInteger wakes = new AtomicInteger();
    private @Nullable Future<?> timer;
    private volatile boolean isStopped;

    /** The work returns how long until it wants to run again. */
    BackgroundTask(Executor executor, ScheduledExecutorService scheduler, Supplier<Duration> work) {
        this.executor = executor;
        this.scheduler = scheduler;
        this.work = work;
    }

    void wake() {
        if (!isStopped && wakes.getAndIncrement() == 0) {
            try {
                executor.execute(this::run);
            } catch (RejectedExecutionException busy) {
                wakes.set(0);
                wakeAfter(Duration.ofSeconds(1));
            }
        }
    }

    synchronized void stop() {
        isStopped = true;
        cancelTimer();
    }

    private void run() {
        int seen = wakes.get();
        Duration delay = Duration.ofMinutes(1);
        try {
            delay = work.get();
        } finally {
            wakeAfter(delay);
            if (wakes.getAndSet(0) > seen) {
                wake();
            }
        }
    }

    private synchronized void wakeAfter(Duration delay) {
        cancelTimer();
        try {
            timer = isStopped ? null : scheduler.schedule(this::wake, delay.toMillis() + 1, TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException shutDown) {
            timer = null;
        }
    }

    private void cancelTimer() {
        if (timer != null) {
            timer.cancel(false);
        }
    }
}
