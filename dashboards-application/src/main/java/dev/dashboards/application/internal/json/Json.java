package dev.dashboards.application.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.render.WidgetConfig;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;

/** Reads configs and writes snapshots. */
public final class Json {

    public static final int MAX_NESTING = 100;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .addModule(WireValues.module())
            .build();

    private Json() {}

    /** Maps, lists, strings, numbers and booleans; empty if the text is not JSON or is {@code null}. */
    public static Optional<Object> parse(String text) {
        try {
            return Optional.ofNullable(MAPPER.readValue(text, Object.class));
        } catch (JsonProcessingException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    @SuppressWarnings("unchecked") // The names of a JSON object's members are strings.
    public static Optional<Map<String, ?>> members(String configJson) {
        return parse(configJson).filter(Map.class::isInstance).map(map -> (Map<String, ?>) map);
    }

    public static Optional<WidgetConfig> config(String configJson) {
        return members(configJson).map(WidgetConfig::of);
    }

    /** Returns the text if it can be a widget's config. */
    public static String checkConfig(String configJson) {
        if (config(configJson).isEmpty()) {
            throw new InvalidInputException(
                    "configJson", "must be the text of one JSON object, nested at most " + MAX_NESTING + " deep");
        }
        return configJson;
    }

    /** Whether both are JSON objects that differ at most in spacing, order and the spelling of numbers. */
    public static boolean isSame(String a, String b) {
        return canonical(a)
                .filter(text -> canonical(b).equals(Optional.of(text)))
                .isPresent();
    }

    private static Optional<String> canonical(String configJson) {
        try {
            return Optional.of(MAPPER.readTree(configJson))
                    .filter(JsonNode::isObject)
                    .map(Canonical::text);
        } catch (JsonProcessingException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /**
     * Like {@link #write(Object)}, without holding the text. It leaves the writer open, and lets its exceptions pass.
     */
    public static void write(Object value, Writer out) {
        write(value, () -> MAPPER.writeValue(out, value));
    }

    /** Like {@link #write(Object, Writer)}, in UTF-8. */
    public static void write(Object value, OutputStream out) {
        write(value, () -> MAPPER.writeValue(out, value));
    }

    private interface Writing {
        void run() throws IOException;
    }

    private static void write(Object value, Writing writing) {
        try {
            writing.run();
        } catch (JsonProcessingException e) {
            // Jackson wraps whatever is thrown while it writes.
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new IllegalArgumentException(
                    "Cannot write a " + value.getClass().getName() + " as JSON.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes records, maps, lists and the values that {@link WireValues} knows. */
    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(
                    "Cannot write a " + value.getClass().getName() + " as JSON.", e);
        }
    }
}
