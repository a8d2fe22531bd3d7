package dev.dashboards.http.internal.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.capacity.WorkContext;
import io.javalin.http.Context;
import java.io.IOException;

/** Reads JSON bodies within the limits. A byte-order mark and UTF-16 are understood. */
public final class RequestBodies {

    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DOCUMENT_BYTES = 10 << 20;
    private static final int UNCOUNTED_BYTES = 2 << 10;

    /** The peak heap for each byte of a body, including the copies that saving and comparing a document make. */
    private static final int HEAP_PER_BYTE = 15;

    /** JSON of a few bytes, such as <code>{}</code>, becomes objects of a hundred times that size. */
    private static final int HEAP_PER_TOKEN = 100;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Json.MAX_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private static final ObjectReader STRICT = MAPPER.reader().with(StreamReadFeature.STRICT_DUPLICATE_DETECTION);

    private RequestBodies() {}

    /** An absent body counts as an empty object, and so does null. */
    public static JsonMembers read(Context context) {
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
            return objectOf(parse(() -> STRICT.readTree(json)));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(parameter, e.faults().get(0).message());
        }
    }

    /** Documents that were edited by hand do repeat members; as in Grafana, the last one counts. */
    static JsonMembers readDocument(Context context) {
        return membersOf(receive(context, MAX_DOCUMENT_BYTES, MAPPER.reader()));
    }

    /** Keeping only one of two equal filter keys would widen a result. */
    private static JsonNode readJson(Context context) {
        return receive(context, MAX_BYTES, STRICT);
    }

    private static JsonMembers membersOf(JsonNode json) {
        return new JsonMembers(json.isMissingNode() || json.isNull() ? MAPPER.createObjectNode() : objectOf(json));
    }

    private static ObjectNode objectOf(JsonNode json) {
        if (json instanceof ObjectNode object) {
            return object;
        }
        throw new InvalidInputException("body", "must be a JSON object");
    }

    private static JsonNode receive(Context context, int maxBytes, ObjectReader reader) {
        Upload upload = Exchange.of(context).once(Upload.class, Upload.class, () -> Upload.receive(context, maxBytes));
        if (upload.size() == 0) {
            return MissingNode.getInstance();
        }
        return parse(() -> {
            if (upload.size() > UNCOUNTED_BYTES) {
                reserve(upload.size() * HEAP_PER_BYTE + countTokens(upload) * HEAP_PER_TOKEN);
            }
            return reader.readTree(upload.open());
        });
    }

    private static void reserve(long heapBytes) {
        if (heapBytes > Runtime.getRuntime().maxMemory() / 4 * 3) {
            throw new ApiException(413, "The request body has more JSON than this server's memory allows.");
        }
        // Room to spare, as one character beyond Latin-1 doubles a string, and long strings fragment the heap.
        WorkContext.current().memory().needWorkspace(2 * heapBytes);
    }

    private static long countTokens(Upload upload) throws IOException {
        long tokens = 0;
        try (JsonParser parser = MAPPER.createParser(upload.open())) {
            while (parser.nextToken() != null) {
                tokens++;
            }
        }
        return tokens;
    }

    private interface Parsing {
        JsonNode run() throws IOException;
    }

    private static JsonNode parse(Parsing parsing) {
        try {
            return parsing.run();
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
