package dev.dashboards.application.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** One form for equal values, whatever the order of their members and the spelling of their numbers. */
public final class Canonical {

    private static final JsonFactory JSON = new JsonFactory();

    private Canonical() {}

    public static String text(JsonNode json) {
        var text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            write(json, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static boolean isSame(JsonNode a, JsonNode b) {
        return a.equals(b) || text(a).equals(text(b));
    }

    /** Tells values apart as their texts do, without the room that those take. */
    public static String digest(JsonNode json) {
        try {
            var digest = MessageDigest.getInstance("SHA-256");
            try (JsonGenerator out =
                    JSON.createGenerator(new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
                write(json, out);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void write(JsonNode json, JsonGenerator out) throws IOException {
        if (json.isObject()) {
            out.writeStartObject();
            for (Map.Entry<String, JsonNode> member :
                    json.propertyStream().sorted(Map.Entry.comparingByKey()).toList()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (json.isArray()) {
            out.writeStartArray();
            for (JsonNode item : json) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (json.isTextual()) {
            out.writeString(json.asText());
        } else {
            out.writeRawValue(
                    json.isFloatingPointNumber()
                            ? WireValues.decimal(json.decimalValue().stripTrailingZeros())
                            : json.asText());
        }
    }
}
