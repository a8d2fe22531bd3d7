package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Connects the call that a {@link QuerySource} is serving with the renders that wait for it. It is bound to the calling
 * thread, so it reaches a source through any wrapper. A source that ignores it is only interrupted.
 */
@Beta
public final class StatementContext {
    private static final ThreadLocal<StatementContext> CURRENT = new ThreadLocal<>();

    private final LongConsumer memory;
    private boolean isCancelled;
    private @Nullable Runnable stop;
    private @Nullable Instant dataAsOf;

    /** A context whose charges go to {@code memory}, which may refuse one by throwing. */
    public StatementContext(LongConsumer memory) {
        this.memory = memory;
    }

    /** The context of this thread's call. Outside the pipeline it is one that is never cancelled and has no limit. */
    public static StatementContext current() {
        StatementContext bound = CURRENT.get();
        return bound == null ? new StatementContext(bytes -> {}) : bound;
    }

    /** Runs work with this as the current context. A source that moves its work to another thread calls it there. */
    public <T> T call(Supplier<T> work) {
        StatementContext outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    /**
     * Says how another thread can stop the statement that is about to run. It replaces the action for an earlier one.
     *
     * @throws CancellationException if the call is cancelled already
     */
    public synchronized void onCancel(Runnable stopStatement) {
        throwIfCancelled();
        stop = stopStatement;
    }

    /** Throws {@link CancellationException} if nobody waits for the result any more. */
    public synchronized void throwIfCancelled() {
        if (isCancelled) {
            throw new CancellationException("Nobody waits for the result any more.");
        }
    }

    /**
     * Charges the server's memory budget for rows that the call holds. Let the exception pass that says they do not
     * fit.
     */
    public void charge(long bytes) {
        memory.accept(bytes);
    }

    /** Says that the call is answered from a copy, whose rows were read at that moment. The oldest moment counts. */
    public synchronized void noteDataAsOf(Instant readAt) {
        dataAsOf = dataAsOf == null || readAt.isBefore(dataAsOf) ? readAt : dataAsOf;
    }

    /** When the call's rows were read from their source; null unless they came from a copy. */
    public synchronized @Nullable Instant dataAsOf() {
        return dataAsOf;
    }

    /** Cancels the call. It may block until the database has been told. */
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
}
