package dev.dashboards.http.internal.spring;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The threads that the auto-configured library works on. They start when they are first needed. The pools are not beans,
 * because Boot drops its own executor and scheduler if it finds one, and Boot's executor has too few threads for tasks that
 * block on a database.
 */
final class LibraryThreads implements AutoCloseable {

    private static final int MAX_THREADS = 256;
    private static final long IDLE_SECONDS = 10;
    private static final Duration CANCELLING_TIME = Duration.ofSeconds(1);

    private final ThreadPoolExecutor executor;
    private final ScheduledThreadPoolExecutor scheduler =
            new ScheduledThreadPoolExecutor(1, named("dashboards-timer-"));

    LibraryThreads() {
        var queue = new HandOffQueue();
        executor = new ThreadPoolExecutor(
                0, MAX_THREADS, IDLE_SECONDS, TimeUnit.SECONDS, queue, named("dashboards-"), (task, pool) -> {
                    if (pool.isShutdown()) {
                        throw new RejectedExecutionException("The application has stopped.");
                    }
                    queue.put(task);
                });
        scheduler.setRemoveOnCancelPolicy(true);
    }

    Executor executor() {
        return executor;
    }

    ScheduledExecutorService scheduler() {
        return scheduler;
    }

    /** Requests and streams have ended by now. Cancelling their statements still takes both pools. */
    @Override
    public void close() {
        long endNanos = System.nanoTime() + CANCELLING_TIME.toNanos();
        while (executor.getActiveCount() > 0 && System.nanoTime() - endNanos < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        scheduler.shutdownNow();
        executor.shutdownNow();
    }

    private static ThreadFactory named(String prefix) {
        var factory = new CustomizableThreadFactory(prefix);
        factory.setDaemon(true);
        return factory;
    }

    /** Takes a task only for an idle thread, so that the pool grows first, and queues once it has all its threads. */
    private static final class HandOffQueue extends LinkedTransferQueue<Runnable> {
        @Override
        public boolean offer(Runnable task) {
            return tryTransfer(task);
        }
    }
}
