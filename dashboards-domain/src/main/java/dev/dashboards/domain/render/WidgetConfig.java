package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.text.WireNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A widget's config, or an object inside it. Names and enum values ignore case, and a null member counts as absent. A
 * member of the wrong type makes the widget an error that names it.
 */
public final class WidgetConfig {

    private final String path;
    private final Map<?, ?> members;

    private final Consumer<String> onRead;

    private WidgetConfig(String path, Map<?, ?> members, Consumer<String> onRead) {
        this.onRead = onRead;
        this.path = path;
        this.members = members;
    }

    /** Wraps parsed JSON: maps, lists, strings, numbers, booleans and nulls. */
    public static WidgetConfig of(Map<String, ?> members) {
        return of(members, member -> {});
    }

    /** Like {@link #of(Map)}, and tells of each member that is asked for, by its {@link #pathOf path}. */
    public static WidgetConfig of(Map<String, ?> members, Consumer<String> onRead) {
        return new WidgetConfig("", members, onRead);
    }

    /** A string; a number or boolean is taken as its text. */
    public Optional<String> text(String member) {
        return find(member).map(value -> asText(member, value));
    }

    /** A list of strings. A single string is a list of one, and an absent member an empty one. */
    public List<String> texts(String member) {
        Object value = find(member).orElse(List.of());
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        return items.stream().map(item -> asText(member, item)).toList();
    }

    /** The name of a field, not yet looked up. Empty text counts as absent. */
    public Optional<FieldRef> field(String member) {
        return text(member).filter(name -> !name.isEmpty()).map(name -> new FieldRef(path + member, name));
    }

    /** The names of fields, read like {@link #texts}. */
    public List<FieldRef> fields(String member) {
        return texts(member).stream()
                .map(name -> new FieldRef(path + member, name))
                .toList();
    }

    /** A boolean. The text "true" is not one. */
    public Optional<Boolean> flag(String member) {
        return typed(member, Boolean.class, "must be true or false");
    }

    /** A number, exactly as it was written. A text is not one. */
    public Optional<BigDecimal> number(String member) {
        return typed(member, Number.class, "must be a number").map(number -> new BigDecimal(number.toString()));
    }

    /** A whole number of at least {@code min}. One that is too large for an int is the largest int. */
    public Optional<Integer> integer(String member, int min) {
        return number(member).map(number -> {
            if (number.compareTo(BigDecimal.valueOf(min)) < 0
                    || number.stripTrailingZeros().scale() > 0) {
                throw invalid(member, "must be a whole number of at least " + min);
            }
            return number.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
        });
    }

    /** A constant by its name in PascalCase, ignoring case and hyphens. */
    public <E extends Enum<E>> Optional<E> choice(String member, Class<E> type) {
        return text(member)
                .map(name -> WireNames.parse(type, name)
                        .orElseThrow(() -> invalid(member, WireNames.mustBeOneOf(type) + ", not '" + name + "'")));
    }

    /** An object, whose failures name their members below this one. */
    public Optional<WidgetConfig> object(String member) {
        return typed(member, Map.class, "must be an object")
                .map(map -> new WidgetConfig(path + member + ".", map, onRead));
    }

    /** A list of objects. A single object is a list of one, and an absent member an empty one. */
    public List<WidgetConfig> objects(String member) {
        Object value = find(member).orElse(List.of());
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        List<WidgetConfig> objects = new ArrayList<>();
        for (Object item : items) {
            String place = member + "[" + objects.size() + "]";
            if (!(item instanceof Map<?, ?> map)) {
                throw invalid(place, "must be an object");
            }
            objects.add(new WidgetConfig(path + place + ".", map, onRead));
        }
        return objects;
    }

    /** An object of texts whose names the author chooses; empty if the member is absent. */
    public Map<String, String> textsByName(String member) {
        Map<String, String> texts = new LinkedHashMap<>();
        entriesOf(member).forEach((name, value) -> texts.put(String.valueOf(name), asText(member + "." + name, value)));
        return texts;
    }

    /** Filters as a request writes them, such as {@code {"Amount.gte": 10}}; none if the member is absent. */
    public List<Filter> filters(String member) {
        Map<?, ?> entries = entriesOf(member);
        if (entries.size() > Filter.MAX_COUNT) {
            throw invalid(member, "must hold at most " + Filter.MAX_COUNT + " filters");
        }
        return entries.entrySet().stream()
                .map(entry -> Filter.fromJson(String.valueOf(entry.getKey()), entry.getValue())
                        .orElseThrow(() -> invalid(
                                member + "." + entry.getKey(),
                                "must be a text, number or boolean, or a list of those")))
                .toList();
    }

    /** Whether the member is there, and is not null. */
    public boolean has(String member) {
        return find(member).isPresent();
    }

    /** Whether the member is an object, and not a list or a single value. */
    public boolean isObject(String member) {
        return find(member).filter(Map.class::isInstance).isPresent();
    }

    /** Whether the member is a list, and not an object or a single value. */
    @Beta
    public boolean isList(String member) {
        return find(member).filter(List.class::isInstance).isPresent();
    }

    /** The name that failures give a member, such as {@code measures[0].field}. */
    public String pathOf(String member) {
        return path + member;
    }

    private Map<?, ?> entriesOf(String member) {
        return typed(member, Map.class, "must be an object")
                .<Map<?, ?>>map(map -> map)
                .orElse(Map.of());
    }

    /** The failure to throw for an absent member: {@code config.field("x").orElseThrow(config.missing("x"))}. */
    public Supplier<WidgetException> missing(String member) {
        return () -> invalid(member, "is required");
    }

    /** The failure to throw for a member that the renderer cannot use. */
    public WidgetException invalid(String member, String why) {
        return WidgetException.invalidConfig(path + member, why);
    }

    private <T> Optional<T> typed(String member, Class<T> type, String otherwise) {
        return find(member).map(value -> {
            if (!type.isInstance(value)) {
                throw invalid(member, otherwise);
            }
            return type.cast(value);
        });
    }

    private String asText(String member, @Nullable Object value) {
        if (value == null || value instanceof Map || value instanceof List) {
            throw invalid(member, "must be text");
        }
        return value.toString();
    }

    private Optional<Object> find(String member) {
        onRead.accept(path + member);
        Object exact = members.get(member);
        if (exact != null) {
            return Optional.of(exact);
        }
        return members.entrySet().stream()
                .filter(entry -> entry.getValue() != null && member.equalsIgnoreCase(String.valueOf(entry.getKey())))
                .<Object>map(Map.Entry::getValue)
                .findFirst();
    }
}
