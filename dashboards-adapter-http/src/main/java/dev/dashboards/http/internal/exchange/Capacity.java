package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.internal.capacity.FairSemaphore;
import dev.dashboards.domain.internal.capacity.MemoryBudget;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** The limits that all requests of one plugin share: heap, the container's threads, and disk for unsent replies. */
public final class Capacity {
    /** How long requests get to finish once the server stops. Kubernetes allows a stop 30 seconds by default. */
    private static final Duration GRACE = Duration.ofSeconds(20);

    /** Together with the export threads, fewer than the 200 that Jetty and Tomcat have by default. */
    private static final int REQUEST_THREADS = 96;

    private static final int EXPORT_THREADS = 48;
    private static final int DISCARDING_THREADS = 16;
    private static final long SPOOLED_BYTES = 4L << 30;

    private final long heap = Runtime.getRuntime().maxMemory();

    /** The rest of the heap is for the result cache, for {@link #buffers} and for the server itself. */
    final MemoryBudget memory = new MemoryBudget(heap / 8 * 5);

    final ConcurrencyLimiter requests = new ConcurrencyLimiter(REQUEST_THREADS, "requests");
    final ConcurrencyLimiter exports = new ConcurrencyLimiter(EXPORT_THREADS, "exports and suggestions");

    /** For reading the bodies of refused requests, which may have no tenant. */
    final Semaphore discarding = new Semaphore(DISCARDING_THREADS);

    /** Heap that a slow client can hold indefinitely. It is outside the budget, so that no request waits for it. */
    final FairSemaphore buffers = new FairSemaphore(heap / 12, 3);

    final FairSemaphore disk = new FairSemaphore(SPOOLED_BYTES, 3);

    private volatile @Nullable Long graceEndNanos;

    /** Starts the grace period of a shutdown. */
    public void beginStopping() {
        graceEndNanos = System.nanoTime() + GRACE.toNanos();
    }

    /** Reserves heap for an open stream, or throws a 503. Returns an action that releases it. */
    public Runnable holdForStream(String tenant, long bytes) {
        if (!buffers.tryAcquire(tenant, bytes)) {
            throw new ApiException(
                    503,
                    "The dashboards that this tenant streams take more memory than the limit of " + ((heap / 16) >> 20)
                            + " MiB.");
        }
        return () -> buffers.release(tenant, bytes);
    }

    boolean isGraceOver() {
        Long end = graceEndNanos;
        return end != null && System.nanoTime() - end > 0;
    }

    ApiException stopping() {
        return new ApiException(
                503, "The server is stopping, and gave this request " + GRACE.toSeconds() + " seconds.");
    }

    ApiException outOfMemory(String detail) {
        return new ApiException(
                503,
                "Other large requests hold the server's memory budget of " + (memory.capacity() >> 20) + " MiB."
                        + detail);
    }

    ApiException diskIsFull() {
        return new ApiException(
                503,
                "Replies that clients have not read yet take the limit of " + (SPOOLED_BYTES >> 30)
                        + " GiB, or this tenant's share of it.");
    }
}
