package dev.dashboards.application.internal.query.execute;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.ResultLimit;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that needs a permit of a source. It waits in the queue of each tenant that wants it, and runs once. */
final class StatementTask<T> {
    /** Completes after the permit has been given back. */
    final CompletableFuture<T> result = new CompletableFuture<>();

    private final FairLimiter limiter;
    private final Executor executor;
    private final Set<String> tenants = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean isStarted = new AtomicBoolean();
    private final FutureTask<T> task;
    private MemoryAccount.@Nullable Allocation rows;
    private final StatementContext context = ResultLimit.chargingTo(() -> requireNonNull(rows));

    StatementTask(FairLimiter limiter, Executor executor, MemoryAccount memory, Supplier<T> work) {
        this.limiter = limiter;
        this.executor = executor;
        this.task = new FutureTask<>(() -> {
            try (MemoryAccount.Allocation opened = memory.openAllocation()) {
                rows = opened;
                return context.call(work);
            }
        });
    }

    /** Telling the database takes a connection of its own, which must not hold up the thread that gave up. */
    static void cancelOn(Executor executor, StatementContext context) {
        try {
            executor.execute(context::cancel);
        } catch (RejectedExecutionException e) {
            context.cancel();
        }
    }

    void enqueue(String tenant) {
        if (!isStarted.get() && tenants.add(tenant)) {
            CompletableFuture<FairLimiter.Permit> permit = limiter.acquire(tenant);
            var unused = result.whenComplete((done, failure) -> permit.cancel(false));
            var unusedToo = permit.thenAccept(this::start);
        }
    }

    void cancel() {
        if (task.cancel(true)) {
            result.completeExceptionally(new QueryTimeoutException(null));
            if (isStarted.getAndSet(true)) {
                cancelOn(executor, context);
            }
        }
    }

    private void start(FairLimiter.Permit permit) {
        if (!isStarted.compareAndSet(false, true)) {
            permit.close();
            return;
        }
        try {
            executor.execute(() -> run(permit));
        } catch (RejectedExecutionException e) {
            permit.close();
            result.completeExceptionally(e);
        }
    }

    private void run(FairLimiter.Permit permit) {
        try (permit) {
            task.run();
        }
        try {
            result.complete(task.get());
        } catch (ExecutionException | CancellationException | InterruptedException e) {
            result.completeExceptionally(requireNonNullElse(e.getCause(), e));
        }
    }
}
