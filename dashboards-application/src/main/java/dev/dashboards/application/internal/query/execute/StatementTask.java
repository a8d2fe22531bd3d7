package dev.dashboards.application.internal.query.execute;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.query.cache.InFlightRequest;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.data.Cancellation;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/** Work that needs a turn on a source. It is dropped or stopped once nobody waits for any of its flights. */
public final class StatementTask<T> {
    private final FairLimiter turns;
    private final Executor executor;
    private final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final Set<String> tenants = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean isTaken = new AtomicBoolean();
    private final FutureTask<T> task;

    private StatementTask(FairLimiter turns, Executor executor, MemoryAccount memory, Function<Cancellation, T> work) {
        this.turns = turns;
        this.executor = executor;
        this.task = new FutureTask<>(() -> {
            try (MemoryAccount.Part rows = memory.openPart()) {
                cancellation.chargeTo(rows);
                return work.apply(cancellation);
            }
        });
    }

    /** Hands the outcome on after the turn has ended. A failure comes as it was thrown. */
    public static <T> void start(
            FairLimiter turns,
            Executor executor,
            List<InFlightRequest> flights,
            Function<Cancellation, T> work,
            Consumer<T> onResult,
            Consumer<Throwable> onFailure) {
        var job = new StatementTask<>(turns, executor, flights.get(0).memory, work);
        var unused = job.result.thenAccept(onResult).exceptionally(failure -> {
            if (Deadline.causeOf(failure) instanceof MemoryShortageException shortage) {
                // It is no fault of the statement, so nothing is retried apart.
                flights.forEach(flight -> flight.answer.completeExceptionally(shortage));
            } else {
                onFailure.accept(Deadline.causeOf(failure));
            }
            return null;
        });
        var unusedToo = CompletableFuture.allOf(
                        flights.stream().map(flight -> flight.answer).toArray(CompletableFuture<?>[]::new))
                .whenComplete((done, failure) -> job.cancel());
        flights.stream()
                .flatMap(flight -> flight.board(job::queueFor).stream())
                .toList()
                .forEach(job::queueFor);
    }

    /** Telling the database takes a connection of its own, which must not hold up the thread that gave up. */
    public static void cancelOn(Executor executor, Cancellation cancellation) {
        try {
            executor.execute(cancellation::cancel);
        } catch (RejectedExecutionException e) {
            cancellation.cancel();
        }
    }

    private void queueFor(String tenant) {
        if (!isTaken.get() && tenants.add(tenant)) {
            CompletableFuture<FairLimiter.Turn> ticket = turns.take(tenant);
            var unused = result.whenComplete((done, failure) -> ticket.cancel(false));
            var unusedToo = ticket.thenAccept(this::take);
        }
    }

    private void take(FairLimiter.Turn turn) {
        if (!isTaken.compareAndSet(false, true)) {
            turn.close();
            return;
        }
        try {
            executor.execute(() -> run(turn));
        } catch (RejectedExecutionException e) {
            turn.close();
            result.completeExceptionally(e);
        }
    }

    private void run(FairLimiter.Turn turn) {
        try (turn) {
            task.run();
        }
        try {
            result.complete(task.get());
        } catch (ExecutionException | CancellationException | InterruptedException e) {
            result.completeExceptionally(requireNonNullElse(e.getCause(), e));
        }
    }

    private void cancel() {
        if (task.cancel(true)) {
            result.completeExceptionally(new QueryTimeoutException(null));
            if (isTaken.getAndSet(true)) {
                cancelOn(executor, cancellation);
            }
        }
    }
}
