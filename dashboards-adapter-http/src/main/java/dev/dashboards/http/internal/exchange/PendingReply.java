package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The body of one request's reply, from when the handler writes it until it is sent. */
final class PendingReply {
    private final Context context;
    private final Capacity capacity;
    private @Nullable Spool body;

    PendingReply(Context context, Capacity capacity) {
        this.context = context;
        this.capacity = capacity;
    }

    /** Starts a body, and discards an earlier one. */
    Spool begin(String tenant, boolean mayCompress) {
        discard();
        body = new Spool(capacity, tenant, mayCompress);
        return body;
    }

    /**
     * Takes over a result that the handler gave Javalin, which would send it from a thread that blocks on the client.
     */
    void takeOverResult(String tenant) {
        try (InputStream result = context.resultInputStream()) {
            if (result != null) {
                Spool spool = begin(tenant, Replies.acceptsGzip(context));
                result.transferTo(spool);
                context.result("");
                if (!spool.isSmall()) {
                    spool.finish();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns whether the body is still being sent, asynchronously. */
    boolean send() {
        Spool sent = body;
        body = null;
        return sent != null && ReplySender.send(context, sent);
    }

    void discard() {
        if (body != null) {
            body.release();
            body = null;
        }
    }
}
