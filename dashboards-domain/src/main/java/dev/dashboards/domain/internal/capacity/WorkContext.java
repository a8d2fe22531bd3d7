package dev.dashboards.domain.internal.capacity;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * What the code below a use case must know of the request that it works for. Like a logging context it is bound to the
 * thread, so that it reaches the store and the sources without being part of the public API.
 *
 * @param isAbandoned whether nobody waits for the result any more
 * @param needsDocuments false if dashboards are read only to be rendered, so that their documents can stay in the store
 */
public record WorkContext(MemoryAccount memory, BooleanSupplier isAbandoned, boolean needsDocuments) {
    private static final ThreadLocal<WorkContext> CURRENT = new ThreadLocal<>();

    /** Outside a request, one without limits. */
    public static WorkContext current() {
        WorkContext bound = CURRENT.get();
        return bound == null ? of(MemoryAccount.unlimited()) : bound;
    }

    /** For work that is stopped in other ways. */
    public static WorkContext of(MemoryAccount memory) {
        return new WorkContext(memory, () -> false, true);
    }

    /** For reading dashboards that will only be rendered. */
    public WorkContext withoutDocuments() {
        return new WorkContext(memory, isAbandoned, false);
    }

    /** Runs work with this as the current context. */
    public <T> T call(Supplier<T> work) {
        WorkContext outer = CURRENT.get();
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

    /** Like {@link #call}, for work without a result. */
    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }
}
