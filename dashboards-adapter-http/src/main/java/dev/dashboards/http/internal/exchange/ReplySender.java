package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;

/** Sends a spooled reply as fast as its client takes it, without a thread that waits for the client. */
final class ReplySender implements WriteListener {
    /**
     * Jetty gathers writes up to this size into one packet with a length. A larger one it sends at once, as a chunk.
     */
    private static final int PIECE_BYTES = 8 << 10;

    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final byte[] buffer = new byte[Spool.UNBLOCKING_BYTES];
    private final ServletOutputStream out;
    private final Spool body;
    private long position;

    private ReplySender(ServletOutputStream out, Spool body) {
        this.out = out;
        this.body = body;
    }

    /** Releases the body in the end. Returns whether it is still on its way. */
    static boolean send(Context context, Spool body) {
        if (body.isCompressed()) {
            context.header("Content-Encoding", "gzip");
        }
        if (body.isSmall() || !context.req().isAsyncSupported()) {
            sendAtOnce(context, body);
            return false;
        }
        context.res().setContentLengthLong(body.size());
        context.future(() -> {
            AsyncContext async = context.req().getAsyncContext();
            async.setTimeout(0);
            try {
                var sender = new ReplySender(context.res().getOutputStream(), body);
                var unused = sender.done.thenRun(body::release);
                sender.out.setWriteListener(sender);
                return sender.done.thenRunAsync(() -> {}, async::start);
            } catch (IOException | IllegalStateException clientIsGone) {
                body.release();
                return CompletableFuture.completedFuture(false);
            }
        });
        return true;
    }

    /**
     * Writes to the stream, because Javalin turns a result into 304 when its ETag matches, and ours is the content's
     * version: it stays the same when the status or the figures change.
     */
    private static void sendAtOnce(Context context, Spool body) {
        try {
            OutputStream out = body.isCompressed() ? context.res().getOutputStream() : context.outputStream();
            // Javalin compresses a reply only if the first write is large.
            if (body.isSmall() && context.header("Accept-Encoding") == null) {
                body.writeSmallTo(out, PIECE_BYTES);
                return;
            }
            var piece = new byte[(int) Math.min(PIECE_BYTES, body.size())];
            for (long position = 0; position < body.size(); ) {
                int count = body.read(position, piece);
                out.write(piece, 0, count);
                position += count;
            }
        } catch (IOException e) {
            throw new ClientGoneException(e);
        } finally {
            body.release();
        }
    }

    @Override
    public void onWritePossible() {
        try {
            while (!done.isDone() && out.isReady()) {
                if (position == body.size()) {
                    done.complete(true);
                } else {
                    int count = body.read(position, buffer);
                    position += count;
                    out.write(buffer, 0, count);
                }
            }
        } catch (IOException clientIsGone) {
            done.complete(false);
        }
    }

    @Override
    public void onError(Throwable cause) {
        done.complete(false);
    }
}
