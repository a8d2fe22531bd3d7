package dev.dashboards.domain.text;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Enum constants travel in PascalCase: {@code HORIZONTAL_BAR} is {@code HorizontalBar}. */
public final class WireNames {

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|_+");

    private WireNames() {}

    /** The constant's name in PascalCase, the same in every default locale. */
    public static String of(Enum<?> constant) {
        var name = new StringBuilder();
        for (String word : constant.name().split("_", -1)) {
            name.append(word.isEmpty() ? "" : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT));
        }
        return name.toString();
    }

    /** Finds a constant by its name, ignoring case and hyphens: {@code lat-lng} is {@code LAT_LNG}. */
    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String name) {
        String joined = name.replace("-", "");
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(joined))
                .findFirst();
    }

    /** The message for a name that {@link #parse} does not know. */
    public static String mustBeOneOf(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(WireNames::of).collect(joining(", ", "must be one of ", ""));
    }

    /** A name as a label: {@code orderDate} and {@code OrderDate} are "Order Date". */
    public static String inWords(String name) {
        String words = WORD_BREAK.matcher(name).replaceAll(" ").strip();
        int end = words.isEmpty() ? 0 : words.offsetByCodePoints(0, 1);
        return words.substring(0, end).toUpperCase(Locale.ROOT) + words.substring(end);
    }

    /** The name with a lower-case first letter. */
    public static String lowerFirst(String name) {
        int end = name.offsetByCodePoints(0, 1);
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }
}
