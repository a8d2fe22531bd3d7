package dev.dashboards.application.internal.live;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryBudget;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.WorkContext;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a live dashboard's refresh on the executor, within the memory budget of the request that began to watch it. */
final class RefreshTask {
    private static final Logger LOG = LoggerFactory.getLogger(RefreshTask.class);
    private static final Duration MAX_MEMORY_WAIT = Duration.ofSeconds(30);

    private final String tenant;
    private final Executor executor;
    private final Supplier<CompletableFuture<?>> refresh;
    private final BooleanSupplier isAbandoned;
    private final @Nullable MemoryBudget budget = WorkContext.current().memory().budget();
    private final AtomicBoolean isQueued = new AtomicBoolean();
    private final AtomicBoolean isWaitingForMemory = new AtomicBoolean();

    RefreshTask(String tenant, Executor executor, Supplier<CompletableFuture<?>> refresh, BooleanSupplier isAbandoned) {
        this.tenant = tenant;
        this.executor = executor;
        this.refresh = refresh;
        this.isAbandoned = isAbandoned;
    }

    /** Does nothing if a refresh is queued already, or waits for memory. */
    void submit() {
        if (!isWaitingForMemory.get() && isQueued.compareAndSet(false, true)) {
            executor.execute(() -> {
                try {
                    run(budget == null ? MemoryAccount.unlimited() : budget.open());
                } finally {
                    isQueued.set(false);
                }
            });
        }
    }

    private void run(MemoryAccount memory) {
        memory.assignTo(tenant);
        CompletableFuture<?> rendered;
        try {
            rendered = WorkContext.of(memory).withoutDocuments().call(refresh);
        } catch (RuntimeException e) {
            rendered = CompletableFuture.failedFuture(e);
        }
        var unused = rendered.whenComplete((done, failure) -> {
            memory.close();
            if (failure != null && Deadline.causeOf(failure) instanceof MemoryShortageException shortage) {
                retryWithMemory(shortage);
            } else if (failure != null && !isAbandoned.getAsBoolean()) {
                LOG.warn("Could not refresh a watched dashboard.", failure);
            }
        });
    }

    private void retryWithMemory(MemoryShortageException shortage) {
        if (isWaitingForMemory.compareAndSet(false, true)) {
            var unused = requireNonNull(budget)
                    .reserve(shortage, MAX_MEMORY_WAIT)
                    .whenCompleteAsync(
                            (memory, timeout) -> {
                                if (memory != null) {
                                    run(memory);
                                }
                                isWaitingForMemory.set(false);
                            },
                            executor);
        }
    }
}
