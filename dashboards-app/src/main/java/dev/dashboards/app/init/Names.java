package dev.dashboards.app.init;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Turns a database's names into names for the configuration, each different from the others whatever their case. */
final class Names {
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** {@code order_id} and {@code orderId} are both "order id", in their own case. */
    static String words(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
    }

    /** In lower case, which is the form that patterns are matched against. */
    static String lowerWords(String name) {
        return words(name).toLowerCase(Locale.ROOT);
    }

    /** {@code page_views} and {@code PageViews} are both "Page views". */
    static String title(String name) {
        return words(name).isEmpty() ? name : capitalised(lowerWords(name));
    }

    /** The singular of English words in lower case, as far as endings tell. */
    static String singular(String words) {
        return words.replaceFirst("people$", "person")
                .replaceFirst("(?<!mov|cook)ies$", "y")
                .replaceFirst("(?<=ss|x|ch|sh|tus|bus|pus)es$", "")
                .replaceFirst("(?<![su])s$", "");
    }

    /** The plural of a singular. */
    static String plural(String words) {
        if (words.endsWith("person")) {
            return words.replaceFirst("person$", "people");
        }
        return words.matches(".*[^aeiou]y")
                ? words.replaceFirst("y$", "ies")
                : words + (words.matches(".*(s|x|ch|sh)") ? "es" : "s");
    }

    /** In PascalCase, of letters and digits only. */
    String claim(String name) {
        String wanted = words(name).isEmpty()
                ? "Unnamed"
                : Arrays.stream(words(name).split(" ", -1))
                        .map(Names::capitalised)
                        .collect(joining());
        String claimed = wanted;
        for (int number = 2; !taken.add(claimed); number++) {
            claimed = wanted + number;
        }
        return claimed;
    }

    private static String capitalised(String word) {
        return Character.toString(Character.toUpperCase(word.codePointAt(0)))
                + word.substring(word.offsetByCodePoints(0, 1));
    }
}
