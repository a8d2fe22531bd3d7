package dev.dashboards.application.internal.query.cache;

import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** The requests that are being read, so that equal requests of concurrent renders share one statement. */
public final class InFlightRegistry {
    /**
     * What one render waits for.
     *
     * @param opened the requests that nobody was reading, which the caller must now run
     */
    public record Joined(Map<ScopedRequest, CompletableFuture<CachedResult>> results, List<InFlightRequest> opened) {}

    private final Map<ScopedRequest, InFlightRequest> inFlight = new ConcurrentHashMap<>();
    private final ResultCache cache;

    public InFlightRegistry(ResultCache cache) {
        this.cache = cache;
    }

    /**
     * Joins or opens each request until the deadline closes. Unless {@code fresh}, one that was cached meanwhile is
     * done.
     */
    public Joined join(Collection<ScopedRequest> requests, String tenant, boolean fresh, Deadline deadline) {
        var joined = new Joined(new HashMap<>(), new ArrayList<>());
        List<InFlightRequest> awaited = new ArrayList<>();
        // In one step, or two viewers of a dashboard could each take half of its requests, and scan twice.
        synchronized (this) {
            for (ScopedRequest request : requests) {
                InFlightRequest shared = inFlight.get(request);
                if (shared == null || !mayShare(shared, deadline.memory()) || !shared.join()) {
                    CachedResult cached = fresh ? null : cache.get(request);
                    if (cached != null) {
                        joined.results().put(request, CompletableFuture.completedFuture(cached));
                        continue;
                    }
                    shared = open(request, deadline);
                    joined.opened().add(shared);
                }
                awaited.add(shared);
                joined.results().put(request, shared.result());
            }
        }
        for (InFlightRequest shared : awaited) {
            deadline.untilDone(shared.result(), shared::leave);
            shared.addTenant(tenant);
        }
        return joined;
    }

    /** A render that has waited for memory, or that is not budgeted, must not fail for another's lack of it. */
    private static boolean mayShare(InFlightRequest shared, MemoryAccount memory) {
        return shared.memory().budget() == null || (memory.budget() != null && !memory.isPrepaid());
    }

    private InFlightRequest open(ScopedRequest request, Deadline deadline) {
        var opened = new InFlightRequest(request, cache, deadline);
        inFlight.put(request, opened);
        var unused = opened.result().whenComplete((result, failure) -> inFlight.remove(request, opened));
        return opened;
    }
}
