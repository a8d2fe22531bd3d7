package dev.dashboards.application.internal.query.cache;

import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.execute.StatementWaiter;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A request on its way to a source. Every render that makes the same request meanwhile shares it. */
public final class InFlightRequest implements StatementWaiter {
    private final ScopedRequest request;
    private final ResultCache cache;
    private final CompletableFuture<CachedResult> result = new CompletableFuture<>();
    private final MemoryAccount memory;
    private final long endNanos;
    private final Set<String> tenants = new HashSet<>();
    private int renders = 1;
    private @Nullable Consumer<String> enqueue;

    /** It has the time and the memory of the render that asked first, which has joined it. */
    InFlightRequest(ScopedRequest request, ResultCache cache, Deadline deadline) {
        this.request = request;
        this.cache = cache;
        this.endNanos = deadline.endNanos();
        this.memory = deadline.memory();
    }

    public ScopedRequest request() {
        return request;
    }

    @Override
    public CompletableFuture<CachedResult> result() {
        return result;
    }

    @Override
    public MemoryAccount memory() {
        return memory;
    }

    /** Throws if no time is left. */
    public Duration remaining() {
        return Deadline.until(endNanos);
    }

    /** Caches first, so that a render that no longer finds the request in flight finds its result. */
    public void complete(CachedResult value) {
        result.complete(cache.put(request, value));
    }

    @Override
    public synchronized Set<String> onNewTenant(Consumer<String> action) {
        enqueue = action;
        return Set.copyOf(tenants);
    }

    /** False if its last render has left. */
    synchronized boolean join() {
        if (renders == 0) {
            return false;
        }
        renders++;
        return true;
    }

    /** The last render to leave cancels it. */
    void leave() {
        synchronized (this) {
            if (--renders > 0) {
                return;
            }
        }
        result.completeExceptionally(new QueryTimeoutException(null));
    }

    /** On a query that tenants share, none must wait in another's queue. */
    void addTenant(String tenant) {
        Consumer<String> action;
        synchronized (this) {
            action = tenants.add(tenant) ? enqueue : null;
        }
        if (action != null) {
            action.accept(tenant);
        }
    }
}
