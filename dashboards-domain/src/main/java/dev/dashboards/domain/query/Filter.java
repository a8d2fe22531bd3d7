package dev.dashboards.domain.query;

import dev.dashboards.domain.text.WireNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A filter as a caller wrote it, not yet matched with a query.
 *
 * @param key a field's name, optionally followed by a dot and an operator: {@code Status}, {@code Amount.gte}
 * @param values one value, or the members of a list
 * @param isList whether the values came as a list, in which case a comma in one is an ordinary character
 */
public record Filter(String key, List<String> values, boolean isList) {

    /** How many filters a request or a share can have. */
    public static final int MAX_COUNT = 50;

    public static final int MAX_VALUE_LENGTH = 1_000;

    /** The operator in a key that leaves out a list of values. Sources get it as one {@link Operator#NE} for each. */
    public static final String NOT_IN = "notIn";

    public Filter {
        values = List.copyOf(values);
        if (!isList && values.size() != 1) {
            throw new IllegalArgumentException("A filter that is not a list has exactly one value.");
        }
    }

    public static Filter of(String key, String value) {
        return new Filter(key, List.of(value), false);
    }

    public static Filter of(String key, List<String> values) {
        return new Filter(key, values, true);
    }

    /** Reads a JSON value: a string, number or boolean, or a list of those. Anything else gives no filter. */
    public static Optional<Filter> fromJson(String key, @Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().allMatch(Filter::isScalar)
                    ? Optional.of(of(key, list.stream().map(Object::toString).toList()))
                    : Optional.empty();
        }
        return Optional.ofNullable(value).filter(Filter::isScalar).map(scalar -> of(key, scalar.toString()));
    }

    /** From each filter's key to a string or a list of strings, as {@link #fromJson} reads them. */
    public static Map<String, Object> toJson(List<Filter> filters) {
        Map<String, Object> json = new LinkedHashMap<>();
        filters.forEach(filter -> json.put(filter.key, filter.isList ? filter.values : filter.values.get(0)));
        return json;
    }

    public String fieldName() {
        int dot = key.indexOf('.');
        return dot < 0 ? key : key.substring(0, dot);
    }

    /** Whether the key ends in {@code .notIn}, which is {@link Operator#NE} for each value of a list. */
    public boolean isNotIn() {
        return key.equalsIgnoreCase(fieldName() + "." + NOT_IN);
    }

    /** Equality for a bare key, and {@link Operator#NE} for {@code notIn}; empty if the key names no known operator. */
    public Optional<Operator> operator() {
        if (isNotIn()) {
            return Optional.of(Operator.NE);
        }
        int dot = key.indexOf('.');
        return dot < 0 ? Optional.of(Operator.EQ) : WireNames.parse(Operator.class, key.substring(dot + 1));
    }

    private static boolean isScalar(@Nullable Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean;
    }
}
