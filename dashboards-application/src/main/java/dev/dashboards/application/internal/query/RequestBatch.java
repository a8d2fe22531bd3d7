package dev.dashboards.application.internal.query;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Gathers the requests of one render's widgets, so that they are planned together. */
public final class RequestBatch {
    private final QueryEngine engine;
    private final String tenant;
    private final boolean fresh;
    private final Deadline deadline;
    private Map<ScopedRequest, CompletableFuture<CachedResult>> open = new LinkedHashMap<>();
    private int unarrived = 1;
    private boolean hasMoved;

    /** It waits for whoever made it, until they call {@link #arrive}. */
    public RequestBatch(QueryEngine engine, String tenant, boolean fresh, Deadline deadline) {
        this.engine = engine;
        this.tenant = tenant;
        this.fresh = fresh;
        this.deadline = deadline;
        deadline.onTick(this::sendIfStuck);
    }

    /** Makes it wait for one more call of {@link #arrive}. */
    public synchronized void register() {
        unarrived++;
    }

    public CompletableFuture<CachedResult> request(ScopedRequest scoped) {
        CachedResult cached = fresh ? null : engine.cache().getOrRollUp(scoped);
        engine.cache().count(cached != null, 1);
        if (cached != null) {
            return CompletableFuture.completedFuture(cached);
        }
        synchronized (this) {
            return open.computeIfAbsent(scoped, first -> deadline.future());
        }
    }

    public void arrive() {
        synchronized (this) {
            hasMoved = true;
            if (--unarrived > 0) {
                return;
            }
        }
        send();
    }

    /** A renderer that hangs must not hold the others up. */
    private void sendIfStuck() {
        synchronized (this) {
            boolean isMoving = hasMoved;
            hasMoved = false;
            if (isMoving) {
                return;
            }
        }
        send();
    }

    private void send() {
        Map<ScopedRequest, CompletableFuture<CachedResult>> sent;
        synchronized (this) {
            sent = open;
            open = new LinkedHashMap<>();
        }
        sent.values().removeIf(CompletableFuture::isDone);
        if (!sent.isEmpty()) {
            engine.fetch(sent.keySet(), tenant, fresh, deadline)
                    .forEach((scoped, result) -> Deadline.pass(result, requireNonNull(sent.get(scoped))));
        }
    }
}
