package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** Replies with a result that may take long, without holding one of the server's threads meanwhile. */
public final class Later {
    private static final String PENDING = Later.class.getName();

    private Later() {}

    /** The last thing that a handler does. */
    public static void json(Context context, CompletableFuture<?> body) {
        context.attribute(PENDING, body);
    }

    /**
     * Sends what a handler left for later, if anything.
     *
     * @param guard runs a step, and answers whatever it throws
     */
    static void send(Context context, Consumer<Runnable> guard) {
        if (!(context.req().getAttribute(PENDING) instanceof CompletableFuture<?> body)) {
            return;
        }
        Runnable reply = () -> guard.accept(() -> Replies.json(context, 200, join(body)));
        if (body.isDone() || !context.req().isAsyncSupported()) {
            reply.run();
        } else {
            // A slow client must hold one of the server's threads, and not one that renders.
            context.future(() -> body.handle((done, failure) -> true)
                    .thenRunAsync(reply, context.req().getAsyncContext()::start));
        }
    }

    private static Object join(CompletableFuture<?> body) {
        try {
            return body.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
