package dev.dashboards.http.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.application.internal.json.Json;
import io.javalin.http.Context;
import java.io.IOException;

/** Writes replies without the host's JSON mapper. */
public final class Replies {

    private Replies() {}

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
            context.outputStream().write(body.getBytes(UTF_8));
        } catch (IOException e) {
            throw new ClientGoneException(e);
        }
    }
}
