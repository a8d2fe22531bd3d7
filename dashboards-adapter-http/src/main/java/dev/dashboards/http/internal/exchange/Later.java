package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import java.util.concurrent.CompletableFuture;

/** Replies with a result that may take long, without holding one of the server's threads meanwhile. */
public final class Later {
    private Later() {}

    /** The last thing that a handler does. */
    public static void json(Context context, CompletableFuture<?> body) {
        Exchange.of(context).replyLater(body);
    }
}
