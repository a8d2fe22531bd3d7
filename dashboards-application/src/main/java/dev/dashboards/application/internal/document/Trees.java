package dev.dashboards.application.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.WireValues;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** JSON trees that keep every number and string exactly. */
final class Trees {

    /** The member that holds what Grafana has no member for. */
    static final String EXTENSION = "x-dashboards";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private Trees() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static ObjectNode parse(String json) {
        try {
            if (MAPPER.readTree(json) instanceof ObjectNode object) {
                return object;
            }
        } catch (JsonProcessingException | NumberFormatException e) {
            throw new InvalidInputException("dashboard", "is not valid JSON");
        }
        throw new InvalidInputException("dashboard", "must be a JSON object");
    }

    /** Writing bytes escapes half a surrogate pair, which no database could store as it is. */
    static String write(JsonNode json) {
        try {
            return new String(MAPPER.writeValueAsBytes(json), UTF_8);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A tree is always JSON.", e);
        }
    }

    /** The same text for equal values, whatever the order of their members and the spelling of their numbers. */
    static String canonical(JsonNode json) {
        var text = new StringBuilder();
        appendCanonical(json, text);
        return text.toString();
    }

    /** An object's members, without some, sharing their values. */
    static ObjectNode without(ObjectNode json, Set<String> names) {
        return object().<ObjectNode>setAll(json).remove(names);
    }

    /** A number, also from text such as {@code 250px}, within a range that sums cannot overflow. */
    static Optional<Double> number(JsonNode json) {
        String text =
                json.isNumber() || json.isTextual() ? json.asText().strip().replaceFirst("px$", "") : "";
        return text.matches("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?")
                ? Optional.of(Math.max(-1e6, Math.min(1e6, Double.parseDouble(text))))
                : Optional.empty();
    }

    static Optional<Integer> integer(JsonNode json) {
        return number(json).map(number -> (int) Math.round(number));
    }

    /** Text that a widget can hold: cut to a length, with U+FFFD for what cannot be stored. */
    static String fitted(String text, int maxLength) {
        var fitted = new StringBuilder();
        text.codePoints()
                .limit(maxLength)
                .forEach(c -> fitted.appendCodePoint(Faults.isStorable(Character.toString(c)) ? c : '\uFFFD'));
        return fitted.toString();
    }

    private static void appendCanonical(JsonNode json, StringBuilder text) {
        if (json.isObject()) {
            text.append('{');
            json.propertyStream().sorted(Map.Entry.comparingByKey()).forEach(member -> {
                appendString(member.getKey(), separated(text, '{'));
                appendCanonical(member.getValue(), text.append(':'));
            });
            text.append('}');
        } else if (json.isArray()) {
            text.append('[');
            json.forEach(item -> appendCanonical(item, separated(text, '[')));
            text.append(']');
        } else if (json.isTextual()) {
            appendString(json.asText(), text);
        } else {
            text.append(
                    json.isFloatingPointNumber()
                            ? WireValues.decimal(json.decimalValue().stripTrailingZeros())
                            : json.asText());
        }
    }

    private static StringBuilder separated(StringBuilder text, char opening) {
        return text.charAt(text.length() - 1) == opening ? text : text.append(',');
    }

    private static void appendString(String string, StringBuilder text) {
        JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
        text.append('"');
    }
}
