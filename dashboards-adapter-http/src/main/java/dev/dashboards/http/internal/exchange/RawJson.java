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
    private static final int PIECE_CHARACTERS = 8 << 10;

    private final String json;

    public RawJson(String json) {
        this.json = json;
    }

    @Override
    public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
        if (!(out.getOutputTarget() instanceof OutputStream bytes)) {
            out.writeRawValue(json);
            return;
        }
        // The empty value makes the generator write the separator that comes before it.
        out.writeRawValue("");
        out.flush();
        for (int from = 0; from < json.length(); ) {
            int to = Math.min(json.length(), from + PIECE_CHARACTERS);
            if (to < json.length() && Character.isHighSurrogate(json.charAt(to - 1))) {
                to--;
            }
            bytes.write(json.substring(from, to).getBytes(UTF_8));
            from = to;
        }
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer types)
            throws IOException {
        serialize(out, provider);
    }
}
