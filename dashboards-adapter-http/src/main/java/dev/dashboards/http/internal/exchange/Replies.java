package dev.dashboards.http.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.application.internal.json.Json;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Writes replies without the host's JSON mapper. Each is written whole before it is sent, so a failure is never a short
 * reply.
 */
public final class Replies {
    private static final Pattern ACCEPTS_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");
    private static final int PIECE_CHARACTERS = 8 << 10;

    /** Writes a reply's text. */
    public interface Body {
        /** It leaves the writer open. */
        void writeTo(Writer out) throws IOException;
    }

    /** Writes a reply's bytes. */
    public interface BinaryBody {
        /** It leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private Replies() {}

    static void inParts(Context context, String contentType, Consumer<Consumer<String>> body) {
        write(
                context,
                200,
                contentType,
                out -> body.accept(part -> {
                    try {
                        writeInPieces(part, out);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }

    public static void json(Context context, int status, Object body) {
        json(context, status, "application/json", body);
    }

    public static void json(Context context, int status, String contentType, Object body) {
        writeBytes(context, status, contentType, true, out -> Json.write(body, out));
    }

    /** Replies with 200 once the body is complete, and holds no thread meanwhile. A handler must call it last. */
    public static void jsonAsync(Context context, CompletableFuture<?> body) {
        Exchange.of(context).replyAsync(body);
    }

    public static void text(Context context, int status, String contentType, String body) {
        write(context, status, contentType, out -> writeInPieces(body, out));
    }

    /** A reply of any size, which is never held whole in memory. */
    public static void write(Context context, int status, String contentType, Body body) {
        writeBytes(context, status, contentType, true, bytes -> {
            var out = new OutputStreamWriter(bytes, UTF_8);
            body.writeTo(out);
            out.flush();
        });
    }

    /** Like {@link #write}, for a file in a format that is compressed already. */
    public static void writeCompressed(Context context, String contentType, BinaryBody body) {
        writeBytes(context, 200, contentType, false, body);
    }

    private static void writeBytes(
            Context context, int status, String contentType, boolean mayCompress, BinaryBody body) {
        try {
            Exchange exchange = Exchange.find(context);
            Spool spool = exchange == null ? null : exchange.newReply(mayCompress && acceptsGzip(context));
            var unrouted = new ByteArrayOutputStream();
            body.writeTo(spool == null ? unrouted : spool);
            if (spool == null) {
                context.result(unrouted.toByteArray());
            } else if (!spool.isSmall()) {
                spool.finish();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        context.status(status).contentType(contentType).header("Cache-Control", "no-store");
    }

    static boolean acceptsGzip(Context context) {
        String accepted = context.header("Accept-Encoding");
        return accepted != null && ACCEPTS_GZIP.matcher(accepted).find();
    }

    /** A writer copies each string that it is given. */
    private static void writeInPieces(String text, Writer out) throws IOException {
        for (int from = 0; from < text.length(); from += PIECE_CHARACTERS) {
            out.write(text, from, Math.min(PIECE_CHARACTERS, text.length() - from));
        }
    }
}
