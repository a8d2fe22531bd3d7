package dev.dashboards.domain.internal.data;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Lets one thread stop the statements that another runs. */
public final class Cancellation {
    private boolean isCancelled;
    private @Nullable Runnable stop;

    /** May block until the database has been told. */
    public void cancel() {
        Runnable running;
        synchronized (this) {
            isCancelled = true;
            running = stop;
        }
        if (running != null) {
            running.run();
        }
    }

    /**
     * Says how to stop the statement that is about to run.
     *
     * @throws CancellationException if it is not wanted any more
     */
    public synchronized void beforeStatement(Runnable stopIt) {
        throwIfCancelled();
        stop = stopIt;
    }

    public synchronized void throwIfCancelled() {
        if (isCancelled) {
            throw new CancellationException("Nobody waits for the answer any more.");
        }
    }
}
