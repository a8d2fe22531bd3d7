package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Suspends a servlet request until a future completes. */
final class Continuations {
    private Continuations() {}

    /**
     * Runs exactly one of two actions once the future completes, normally or not.
     *
     * @param resume runs on one of the container's threads, not on the one that completed the future
     * @param onEnded runs instead if the container has ended the request by then
     */
    static void suspend(Context context, CompletableFuture<?> awaited, Runnable resume, Runnable onEnded) {
        context.future(() -> {
            var isClaimed = new AtomicBoolean();
            CompletableFuture<Void> resumed = awaited.handle((done, failure) -> true)
                    .runAfterBoth(OutermostFilter.returned(context.req()), () -> {})
                    .thenRunAsync(
                            () -> {
                                if (isClaimed.compareAndSet(false, true)) {
                                    resume.run();
                                }
                            },
                            context.req().getAsyncContext()::start);
            var unused = resumed.whenComplete((done, failure) -> {
                if (isClaimed.compareAndSet(false, true)) {
                    onEnded.run();
                }
            });
            return resumed;
        });
    }

    /** Like {@link CompletableFuture#join}, but throws an unchecked cause itself. */
    static <T> T join(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
