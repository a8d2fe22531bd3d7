package dev.dashboards.application.internal.pipeline;

import dev.dashboards.domain.data.QueryTimeoutException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The work of one render, which is abandoned when its time is up. */
final class Deadline implements AutoCloseable {

    private final Executor executor;
    private final long endNanos;
    private final Queue<Runnable> cancellations = new ConcurrentLinkedQueue<>();
    private final Allowance allowance = new Allowance();
    private volatile boolean closed;

    Deadline(Executor executor, Duration allowed) {
        this.executor = executor;
        this.endNanos = System.nanoTime() + allowed.toNanos();
    }

    Allowance allowance() {
        return allowance;
    }

    /** Throws if no time is left. */
    Duration remaining() {
        long nanos = endNanos - System.nanoTime();
        if (nanos <= 0) {
            throw new QueryTimeoutException(null);
        }
        return Duration.ofNanos(nanos);
    }

    /** Runs a step on the executor. The future completes whatever the step throws, and at the latest on close. */
    <T> CompletableFuture<T> start(Supplier<T> step) {
        var result = new CompletableFuture<T>();
        var task = new FutureTask<>(() -> {
            try {
                return result.complete(step.get());
            } catch (Throwable e) {
                return result.completeExceptionally(e);
            }
        });
        Runnable cancel = () -> {
            if (!result.isDone() && result.completeExceptionally(new QueryTimeoutException(null))) {
                task.cancel(true);
            }
        };
        cancellations.add(cancel);
        try {
            if (closed) {
                cancel.run();
            } else {
                executor.execute(task);
            }
        } catch (RejectedExecutionException e) {
            result.completeExceptionally(e);
        }
        return result;
    }

    /**
     * Waits for a result until the time is up.
     *
     * @throws ExecutionException with the cause of its failure
     */
    <T> T await(CompletableFuture<T> result) throws ExecutionException {
        try {
            return result.get(Math.max(0, endNanos - System.nanoTime()), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new ExecutionException(new QueryTimeoutException(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The render was interrupted.");
        }
    }

    @Override
    public void close() {
        closed = true;
        cancellations.forEach(Runnable::run);
    }
}
