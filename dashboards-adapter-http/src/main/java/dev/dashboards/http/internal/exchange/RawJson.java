package dev.dashboards.http.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import java.io.OutputStream;

/**
 * JSON text that goes into a reply as it is. Jackson's own raw values are encoded one character at a time, and fail on
 * half a surrogate pair.
 */
public final class RawJson extends JsonSerializable.Base {
    private static final int PIECE_CHARACTERS = 32 << 10;

    private final String json;

    public RawJson(String json) {
        this.json = json;
    }

    /** Writes one value from its parts in UTF-8, which must never change, to a generator that writes bytes. */
    public static void writeEncoded(JsonGenerator out, byte[]... parts) throws IOException {
        beginValue(out);
        for (byte[] part : parts) {
            write(part, (OutputStream) out.getOutputTarget());
        }
    }

    @Override
    public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
        if (!(out.getOutputTarget() instanceof OutputStream target)) {
            out.writeRawValue(json);
            return;
        }
        beginValue(out);
        for (int from = 0; from < json.length(); ) {
            int to = Math.min(json.length(), from + PIECE_CHARACTERS);
            if (to < json.length() && Character.isHighSurrogate(json.charAt(to - 1))) {
                to--;
            }
            write(json.substring(from, to).getBytes(UTF_8), target);
            from = to;
        }
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer types)
            throws IOException {
        serialize(out, provider);
    }

    /** The empty value makes the generator write the separator that comes before it. */
    private static void beginValue(JsonGenerator out) throws IOException {
        out.writeRawValue("");
        out.flush();
    }

    private static void write(byte[] bytes, OutputStream target) throws IOException {
        if (target instanceof Spool spool) {
            spool.add(bytes);
        } else {
            target.write(bytes);
        }
    }
}
