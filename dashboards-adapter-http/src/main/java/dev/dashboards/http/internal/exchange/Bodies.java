package dev.dashboards.http.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.fault.InvalidInputException;
import io.javalin.http.Context;
import java.io.IOException;

/** Reads JSON bodies within the limits. A byte-order mark and UTF-16 are understood. */
public final class Bodies {

    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DOCUMENT_BYTES = 10 << 20;

    private static final int MAX_DISCARDED_BYTES = 32 << 20;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Json.MAX_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private Bodies() {}

    /** An absent body counts as an empty object, and so does null. */
    public static Members read(Context context) {
        return membersOf(readJson(context));
    }

    /** For a handler that judges the members itself. An absent body that is not required is an empty object. */
    public static ObjectNode readObject(Context context, boolean required) {
        JsonNode json = readJson(context);
        return objectOf(json.isMissingNode() && !required ? MAPPER.createObjectNode() : json);
    }

    /** Reads JSON that came in a parameter, under the rules for a body. */
    public static ObjectNode parseObject(String json, String parameter) {
        try {
            return objectOf(
                    parse(json.getBytes(UTF_8), MAPPER.reader().with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(parameter, e.faults().get(0).message());
        }
    }

    /** Documents that were edited by hand do repeat members; as in Grafana, the last one counts. */
    static Members readDocument(Context context) {
        return membersOf(parse(bytes(context, MAX_DOCUMENT_BYTES), MAPPER.reader()));
    }

    /** Keeping only one of two equal filter keys would widen a result. */
    private static JsonNode readJson(Context context) {
        return parse(bytes(context, MAX_BYTES), MAPPER.reader().with(StreamReadFeature.STRICT_DUPLICATE_DETECTION));
    }

    private static Members membersOf(JsonNode json) {
        return new Members(json.isMissingNode() || json.isNull() ? MAPPER.createObjectNode() : objectOf(json));
    }

    private static ObjectNode objectOf(JsonNode json) {
        if (json instanceof ObjectNode object) {
            return object;
        }
        throw new InvalidInputException("body", "must be a JSON object");
    }

    /** Sends the reply, then lets a client that is still sending finish, or it would see a reset and not the reply. */
    static void discardRest(Context context) {
        if (context.req().getContentLengthLong() > MAX_BYTES || context.statusCode() == 413) {
            try {
                context.res().flushBuffer();
                if (context.header("Expect") == null) {
                    context.req().getInputStream().skipNBytes(MAX_DISCARDED_BYTES);
                }
            } catch (IOException endOfBody) {
                // The body ended or the client left; either way there is no more to do.
            }
        }
    }

    private static byte[] bytes(Context context, int maxBytes) {
        var tooLarge = new Refusal(413, "The request body is larger than the limit of " + (maxBytes >> 20) + " MiB.");
        if (context.req().getContentLengthLong() > maxBytes) {
            throw tooLarge;
        }
        try {
            byte[] bytes = context.req().getInputStream().readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw tooLarge;
            }
            return bytes;
        } catch (IOException e) {
            throw new InvalidInputException("body", "did not arrive whole");
        }
    }

    private static JsonNode parse(byte[] bytes, ObjectReader reader) {
        try {
            return reader.readTree(bytes);
        } catch (StreamConstraintsException e) {
            throw new InvalidInputException(
                    "body",
                    "passes a limit: JSON nesting of " + Json.MAX_NESTING + ", or the length of a number or a name");
        } catch (JsonProcessingException e) {
            throw new InvalidInputException("body", "is not valid JSON" + where(e));
        } catch (IOException | NumberFormatException e) {
            throw new InvalidInputException("body", "is not valid JSON, or holds a number that is out of range");
        }
    }

    private static String where(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        String message = String.valueOf(e.getOriginalMessage());
        String why = "";
        if (message.startsWith("Duplicate")) {
            why = ": a member appears twice";
        } else if (message.contains("UTF-8")) {
            why = ": its text is not UTF-8";
        }
        return (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + why;
    }
}
