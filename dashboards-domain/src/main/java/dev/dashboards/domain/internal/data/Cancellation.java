package dev.dashboards.domain.internal.data;

import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.ResultLimit;
import dev.dashboards.domain.render.WidgetException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Lets one thread stop the statements that another runs. They also stop when their rows find no memory. */
public final class Cancellation {
    private boolean isCancelled;
    private @Nullable Runnable stop;
    private MemoryAccount.@Nullable Part memory;

    /** Says what the rows of the statements are charged to. Without it they are charged to nothing. */
    public synchronized void chargeTo(MemoryAccount.Part part) {
        memory = part;
    }

    /**
     * Charges for rows that a statement reads.
     *
     * @throws WidgetException if they can never fit
     * @throws MemoryShortageException if they do not fit now
     */
    public synchronized void charge(long bytes) {
        if (memory != null && !memory.tryAdd(bytes)) {
            throw ResultLimit.exceeded(memory.account());
        }
    }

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
