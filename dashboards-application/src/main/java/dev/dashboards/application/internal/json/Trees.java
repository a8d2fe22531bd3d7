package dev.dashboards.application.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.Set;

/** JSON trees that keep every number and string exactly. */
public final class Trees {

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private Trees() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Parses an object, or throws an {@link InvalidInputException} that names the member. */
    public static ObjectNode parse(String json, String member) {
        try {
            if (MAPPER.readTree(json) instanceof ObjectNode object) {
                return object;
            }
        } catch (JsonProcessingException | NumberFormatException e) {
            throw new InvalidInputException(member, "is not valid JSON");
        }
        throw new InvalidInputException(member, "must be a JSON object");
    }

    /** Writing bytes escapes half a surrogate pair, which no database could store as it is. */
    public static String write(JsonNode json) {
        try {
            return new String(MAPPER.writeValueAsBytes(json), UTF_8);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A tree is always JSON.", e);
        }
    }

    /** An object's members, without some, sharing their values. */
    public static ObjectNode without(ObjectNode json, Set<String> names) {
        return object().<ObjectNode>setAll(json).remove(names);
    }
}
