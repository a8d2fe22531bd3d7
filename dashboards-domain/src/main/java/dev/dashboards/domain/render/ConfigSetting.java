package dev.dashboards.domain.render;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.text.WireNames;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One control of a kind's settings form.
 *
 * <p>Its label is the message {@code Setting:{kind}.{member}}, or {@code Setting:{member}}, or else the member's name in
 * words. A choice's is {@code Choice:{value}}.
 *
 * @param member its path in the config, with dots between objects
 * @param defaultValue what the renderer assumes without it: a string, number or boolean
 * @param fieldTypes of the columns that may be picked
 * @param when all of which must hold for it to be shown and written
 */
public record ConfigSetting(
        String member,
        Type type,
        boolean isRequired,
        @Nullable Object defaultValue,
        List<String> choices,
        List<ColumnType> fieldTypes,
        List<When> when) {

    /** What is asked for. */
    public enum Type {
        TEXT,
        LONG_TEXT,
        NUMBER,
        FLAG,
        CHOICE,
        /** One column of the widget's query. */
        FIELD,
        /** Several, in order. */
        FIELDS,
        /** Several, each with {@code -} before it if it is descending. */
        SORT,
        /** The widget's own {@code metricName}, which is not in its config. */
        METRIC,
        /** The widget's own {@code queryName}, which is not in its config. */
        QUERY
    }

    /**
     * Holds if another setting is shown and has one of some values.
     *
     * @param values for a field, the types of column
     */
    public record When(String member, List<String> values) {}

    public ConfigSetting {
        choices = List.copyOf(choices);
        fieldTypes = List.copyOf(fieldTypes);
        when = List.copyOf(when);
    }

    /** The query that fields are picked from. It is required. */
    public static ConfigSetting query() {
        return of("queryName", Type.QUERY).required();
    }

    /** It is required. */
    public static ConfigSetting metric() {
        return of("metricName", Type.METRIC).required();
    }

    public static ConfigSetting text(String member) {
        return of(member, Type.TEXT);
    }

    public static ConfigSetting longText(String member) {
        return of(member, Type.LONG_TEXT);
    }

    public static ConfigSetting number(String member) {
        return of(member, Type.NUMBER);
    }

    public static ConfigSetting flag(String member) {
        return of(member, Type.FLAG);
    }

    /** One of the constants of the default's enum. */
    public static <E extends Enum<E>> ConfigSetting choice(String member, E byDefault) {
        return choice(member, byDefault.getDeclaringClass()).byDefault(WireNames.of(byDefault));
    }

    public static ConfigSetting choice(String member, Class<? extends Enum<?>> type) {
        return choice(
                member,
                Arrays.stream(type.getEnumConstants()).map(WireNames::of).toList());
    }

    public static ConfigSetting choice(String member, List<String> values) {
        return new ConfigSetting(member, Type.CHOICE, false, null, values, List.of(), List.of());
    }

    /** A column of one of the types; without any, of every type but geography. */
    public static ConfigSetting field(String member, ColumnType... types) {
        return ofColumns(member, Type.FIELD, types);
    }

    public static ConfigSetting fields(String member, ColumnType... types) {
        return ofColumns(member, Type.FIELDS, types);
    }

    public static ConfigSetting sort(String member) {
        return ofColumns(member, Type.SORT);
    }

    public ConfigSetting required() {
        return new ConfigSetting(member, type, true, defaultValue, choices, fieldTypes, when);
    }

    public ConfigSetting byDefault(Object value) {
        return new ConfigSetting(member, type, isRequired, value, choices, fieldTypes, when);
    }

    /** Shows it only while another setting has one of the values. */
    public ConfigSetting when(String otherMember, String... values) {
        List<When> more = Stream.concat(when.stream(), Stream.of(new When(otherMember, List.of(values))))
                .toList();
        return new ConfigSetting(member, type, isRequired, defaultValue, choices, fieldTypes, more);
    }

    private static ConfigSetting of(String member, Type type) {
        return new ConfigSetting(member, type, false, null, List.of(), List.of(), List.of());
    }

    private static ConfigSetting ofColumns(String member, Type type, ColumnType... types) {
        List<ColumnType> allowed =
                types.length > 0 ? List.of(types) : List.copyOf(EnumSet.complementOf(EnumSet.of(ColumnType.GEOGRAPHY)));
        return new ConfigSetting(member, type, false, null, List.of(), allowed, List.of());
    }
}
