package dev.dashboards.application.internal.query.cache;

import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A question on its way to a source, which every render that has it meanwhile shares. */
public final class InFlightRequest {
    public final ScopedRequest question;
    public final CompletableFuture<CachedResult> answer = new CompletableFuture<>();

    /** That of the render that asked first, which pays while the rows are read. */
    public final MemoryAccount memory;

    private final long endNanos;
    private final Set<String> tenants = new HashSet<>();
    private int renders;
    private @Nullable Consumer<String> queue;

    /** It has until the time of the render that asked first is up. */
    public InFlightRequest(ScopedRequest question, long endNanos, MemoryAccount memory) {
        this.memory = memory;
        this.question = question;
        this.endNanos = endNanos;
    }

    /** Throws if no time is left. */
    public Duration remaining() {
        return Deadline.until(endNanos);
    }

    /** False if its last render has left. */
    public synchronized boolean join() {
        if (renders < 0) {
            return false;
        }
        renders++;
        return true;
    }

    /** The last render to leave cancels it. */
    public void leave() {
        synchronized (this) {
            if (--renders > 0) {
                return;
            }
            renders = -1;
        }
        answer.completeExceptionally(new QueryTimeoutException(null));
    }

    /** On a query that tenants share, none must wait in another's queue. */
    public void queueFor(String tenant) {
        Consumer<String> current;
        synchronized (this) {
            current = tenants.add(tenant) ? queue : null;
        }
        if (current != null) {
            current.accept(tenant);
        }
    }

    /** Says how to queue the job that now works on it, and returns the tenants to queue that for. */
    public synchronized Set<String> board(Consumer<String> jobQueue) {
        queue = jobQueue;
        return Set.copyOf(tenants);
    }
}
