package dev.dashboards.http.internal.rendering;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.RequestBodies;
import io.javalin.http.Context;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads query parameters as the members of a render request. */
public final class RequestParameters {
    private static final Pattern FILTER =
            Pattern.compile("filters(?:\\.(.+)|\\[(.+)])", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private RequestParameters() {}

    /**
     * Filters come as JSON in {@code filters}, or each as {@code filters.Field=value} or {@code filters[Field]=value}.
     */
    public static JsonMembers of(Context context) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ObjectNode filters = json.putObject("filters");
        context.queryParamMap()
                .forEach((name, values) -> values.forEach(value -> {
                    Matcher filter = FILTER.matcher(name);
                    if (filter.matches()) {
                        putOnce(filters, requireNonNullElse(filter.group(1), filter.group(2)), TextNode.valueOf(value));
                    } else if (name.equalsIgnoreCase("filters")) {
                        RequestBodies.parseObject(value.isBlank() ? "{}" : value, "filters")
                                .forEachEntry((key, given) -> putOnce(filters, key, given));
                    } else if (name.equalsIgnoreCase("sort")) {
                        json.withArrayProperty("sort").add(value);
                    } else if (name.equalsIgnoreCase("page") && value.matches("-?\\d{1,9}")) {
                        json.put(name, Integer.parseInt(value));
                    } else if (!value.isEmpty()) {
                        json.put(name, value);
                    }
                }));
        return new JsonMembers(json);
    }

    /** Keeping only one of two equal keys would widen a result. */
    private static void putOnce(ObjectNode filters, String key, JsonNode value) {
        if (filters.putIfAbsent(key, value) != null) {
            throw new InvalidInputException("filters." + key, "appears twice");
        }
    }
}
