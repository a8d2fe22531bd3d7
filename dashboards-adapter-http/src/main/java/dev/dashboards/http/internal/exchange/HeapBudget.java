package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Makes large bodies take turns, so that together they cannot exhaust the heap. JSON of a few bytes, such as {@code {}},
 * becomes objects of a hundred times that size.
 */
public final class HeapBudget {
    /** What handling a body holds at its peak, with the copies that saving and comparing a document make. */
    private static final int PER_BYTE = 15;

    private static final int PER_TOKEN = 100;
    private static final int SMALL_KIBIBYTES = 256;
    private static final int WAIT_SECONDS = 10;

    private final int kibibytes = (int) Math.min((Runtime.getRuntime().maxMemory() * 3 / 4) >> 10, Integer.MAX_VALUE);
    private final Semaphore free = new Semaphore(kibibytes, true);

    /** One request's share, which it gives back when its handler ends. */
    final class Share implements AutoCloseable {
        private int held;

        static Share of(Context context) {
            return (Share) requireNonNull(context.req().getAttribute(Share.class.getName()));
        }

        void take(long bytes, long tokens) {
            long needed = (bytes * PER_BYTE + tokens * PER_TOKEN) >> 10;
            if (needed > kibibytes) {
                throw new Refusal(413, "The request body has more JSON than this server's memory allows.");
            }
            // Room to spare, as one character beyond Latin-1 doubles a string, and long strings fragment the heap.
            int wanted = (int) Math.min(2 * needed, kibibytes - held);
            try {
                if (needed > SMALL_KIBIBYTES) {
                    if (!free.tryAcquire(wanted, WAIT_SECONDS, TimeUnit.SECONDS)) {
                        throw new Refusal(503, "The server is busy with other large requests.");
                    }
                    held += wanted;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }

        @Override
        public void close() {
            if (held > 0) {
                free.release(held);
            }
        }
    }

    Share shareFor(Context context) {
        var share = new Share();
        context.attribute(Share.class.getName(), share);
        return share;
    }
}
