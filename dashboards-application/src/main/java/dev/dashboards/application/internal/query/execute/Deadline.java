package dev.dashboards.application.internal.query.execute;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.WorkContext;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The work of one render, which is given up when its time is up or nobody waits for it any more. */
public final class Deadline implements AutoCloseable {
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Executor executor;
    private final MemoryAccount memory;
    private final long endNanos;
    private final BooleanSupplier isAbandoned;
    private final Set<Runnable> cancellations = ConcurrentHashMap.newKeySet();
    private volatile Runnable onTick = () -> {};
    private volatile boolean wasAbandoned;
    private volatile boolean closed;

    public Deadline(Executor executor, Duration allowed, BooleanSupplier isAbandoned, MemoryAccount memory) {
        this.memory = memory;
        this.executor = executor;
        this.endNanos = System.nanoTime() + allowed.toNanos();
        this.isAbandoned = isAbandoned;
    }

    /** What the work is charged to. */
    public MemoryAccount memory() {
        return memory;
    }

    /** Throws if no time is left. */
    public Duration remaining() {
        return until(endNanos);
    }

    public void throwIfAbandoned() {
        if (wasAbandoned) {
            throw new CancellationException("Nobody waits for the render any more.");
        }
    }

    /** Runs a step on the executor. The future completes whatever the step throws, and at the latest on close. */
    public <T> CompletableFuture<T> start(Supplier<T> step) {
        var result = new CompletableFuture<T>();
        var task = new FutureTask<>(() -> {
            try {
                return result.complete(WorkContext.of(memory).call(step));
            } catch (Throwable e) {
                return result.completeExceptionally(e);
            }
        });
        untilDone(result, () -> {
            if (result.completeExceptionally(new QueryTimeoutException(null))) {
                task.cancel(true);
            }
        });
        try {
            if (!result.isDone()) {
                executor.execute(task);
            }
        } catch (RejectedExecutionException e) {
            result.completeExceptionally(e);
        }
        return result;
    }

    /**
     * Waits for a result on the calling thread, and keeps the time meanwhile.
     *
     * @throws ExecutionException with the cause of its failure
     */
    public <T> T await(CompletableFuture<T> result) throws ExecutionException {
        while (true) {
            try {
                return result.get(untilNextTick(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                tick();
                throwIfAbandoned();
                if (closed && !result.isDone()) {
                    throw new ExecutionException(new QueryTimeoutException(e));
                }
            } catch (InterruptedException e) {
                abandon();
                Thread.currentThread().interrupt();
                throw new CancellationException("The render was interrupted.");
            }
        }
    }

    /** Keeps the time without a thread that waits. */
    public void keepTimeOn(ScheduledExecutorService scheduler) {
        try {
            if (!closed) {
                var unused = scheduler.schedule(
                        () -> {
                            try {
                                tick();
                            } finally {
                                keepTimeOn(scheduler);
                            }
                        },
                        untilNextTick(),
                        TimeUnit.NANOSECONDS);
            }
        } catch (RejectedExecutionException hostIsStopping) {
            close();
        }
    }

    public void abandon() {
        wasAbandoned = true;
        close();
    }

    @Override
    public void close() {
        closed = true;
        for (Runnable cancel : List.copyOf(cancellations)) {
            if (cancellations.remove(cancel)) {
                cancel.run();
            }
        }
    }

    /** What a future failed with, without the wrapping that its dependants see. */
    public static Throwable causeOf(Throwable failure) {
        return failure instanceof CompletionException ? requireNonNullElse(failure.getCause(), failure) : failure;
    }

    public static Duration until(long endNanos) {
        long nanos = endNanos - System.nanoTime();
        if (nanos <= 0) {
            throw new QueryTimeoutException(null);
        }
        return Duration.ofNanos(nanos);
    }

    public static <T> void pass(CompletableFuture<T> from, CompletableFuture<T> to) {
        var unused = from.thenAccept(to::complete).exceptionally(failure -> {
            to.completeExceptionally(causeOf(failure));
            return null;
        });
    }

    public long endNanos() {
        return endNanos;
    }

    /** One that fails on close, unless it is done by then. */
    public <T> CompletableFuture<T> future() {
        var result = new CompletableFuture<T>();
        untilDone(result, () -> result.completeExceptionally(new QueryTimeoutException(null)));
        return result;
    }

    public void onTick(Runnable action) {
        onTick = action;
    }

    /** Forgets the action once the future is done, so that a render does not hold every result to its end. */
    public void untilDone(CompletableFuture<?> future, Runnable onClose) {
        Runnable forget = onClose(onClose);
        var unused = future.whenComplete((done, failure) -> forget.run());
    }

    /** Runs the action once on close, or now if that is past. Returns what takes it back. */
    public Runnable onClose(Runnable action) {
        cancellations.add(action);
        if (closed) {
            close();
        }
        return () -> cancellations.remove(action);
    }

    private void tick() {
        if (closed || endNanos - System.nanoTime() <= 0) {
            close();
        } else if (isAbandoned.getAsBoolean()) {
            abandon();
        } else {
            onTick.run();
        }
    }

    private long untilNextTick() {
        return Math.max(0, Math.min(TICK_NANOS, endNanos - System.nanoTime()));
    }
}
