package dev.dashboards.http.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.application.internal.json.Json;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes replies without the host's JSON mapper. */
public final class Replies {

    /** Jetty gathers writes up to this size into one packet with a length. A larger one it sends at once, as a chunk. */
    private static final int PIECE_BYTES = 8 << 10;

    private static final int GATHERED_CHARACTERS = 64 << 10;

    private Replies() {}

    /** A 200 that is never held whole. Parts are gathered, because Javalin decides on compression by the first write. */
    static void inParts(Context context, String contentType, Consumer<Consumer<String>> body) {
        var gathered = new StringBuilder();
        body.accept(part -> {
            if (gathered.append(part).length() >= GATHERED_CHARACTERS) {
                text(context, 200, contentType, gathered.toString());
                gathered.setLength(0);
            }
        });
        text(context, 200, contentType, gathered.toString());
    }

    public static void json(Context context, int status, Object body) {
        json(context, status, "application/json", body);
    }

    public static void json(Context context, int status, String contentType, Object body) {
        text(context, status, contentType, Json.write(body));
    }

    /**
     * Writes to the stream, because Javalin turns a result into 304 when its ETag matches, and ours is the content's
     * version: it stays the same when the status or the figures change.
     */
    public static void text(Context context, int status, String contentType, String body) {
        context.status(status).contentType(contentType).header("Cache-Control", "no-store");
        try {
            byte[] bytes = body.getBytes(UTF_8);
            OutputStream out = context.outputStream();
            for (int from = 0; from < bytes.length; from += PIECE_BYTES) {
                out.write(bytes, from, Math.min(PIECE_BYTES, bytes.length - from));
            }
        } catch (IOException e) {
            throw new ClientGoneException(e);
        }
    }
}
