package dev.dashboards.application.internal.query.execute;

import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.ResultLimit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs the statements of one source on the host's executor, no more at once than the source takes, and fairly between
 * tenants.
 */
public final class QueryExecutor {
    private final FairLimiter limiter;
    private final Executor executor;

    public QueryExecutor(int maxStatements, Executor executor) {
        this.limiter = new FairLimiter(maxStatements);
        this.executor = executor;
    }

    public int running() {
        return limiter.running();
    }

    public int waiting() {
        return limiter.waiting();
    }

    /** Runs work once a permit is free, unless nobody waits for it by then. A failure is handed on as it was thrown. */
    public <T> void submit(
            List<? extends StatementWaiter> waiters,
            Supplier<T> work,
            Consumer<T> onResult,
            Consumer<Throwable> onFailure) {
        var task = new StatementTask<>(limiter, executor, waiters.get(0).memory(), work);
        var unused = task.result.thenAccept(onResult).exceptionally(failure -> {
            if (Deadline.causeOf(failure) instanceof MemoryShortageException shortage) {
                // It is no fault of the statement, so nothing is retried apart.
                waiters.forEach(waiter -> waiter.result().completeExceptionally(shortage));
            } else {
                onFailure.accept(Deadline.causeOf(failure));
            }
            return null;
        });
        var unusedToo = CompletableFuture.allOf(
                        waiters.stream().map(StatementWaiter::result).toArray(CompletableFuture<?>[]::new))
                .whenComplete((done, failure) -> task.cancel());
        waiters.stream()
                .flatMap(waiter -> waiter.onNewTenant(task::enqueue).stream())
                .toList()
                .forEach(task::enqueue);
    }

    /** Runs work on the calling thread, once the tenant has a permit. */
    public void runHere(String tenant, Deadline deadline, Runnable work) throws ExecutionException {
        CompletableFuture<FairLimiter.Permit> permit = limiter.acquire(tenant);
        try (MemoryAccount.Allocation memory = deadline.memory().openAllocation()) {
            deadline.await(permit);
            StatementContext context = ResultLimit.chargingTo(() -> memory);
            Runnable forget = deadline.onClose(() -> StatementTask.cancelOn(executor, context));
            context.call(() -> {
                work.run();
                return true;
            });
            forget.run();
        } finally {
            if (!permit.cancel(false)) {
                permit.join().close();
            }
        }
    }
}
