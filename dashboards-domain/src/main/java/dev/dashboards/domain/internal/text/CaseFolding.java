package dev.dashboards.domain.internal.text;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares text without regard to case, in the same way in every locale: I, i, İ and ı are one letter. */
public final class CaseFolding {
    /** What lower-casing İ leaves behind the i, outside Turkish. */
    private static final String DOT_ABOVE = "\u0307";

    /** The last character with a case that is not one of a plain pair is the angstrom sign. */
    private static final int LAST_IRREGULAR = 0x212B;

    /** By their folded form, the characters that are neither that nor its upper case, such as ς and İ. */
    private static final Map<Integer, List<Integer>> IRREGULAR = Map.copyOf(IntStream.rangeClosed(0, LAST_IRREGULAR)
            .filter(character -> character != fold(character) && character != Character.toUpperCase(fold(character)))
            .boxed()
            .collect(Collectors.groupingBy(CaseFolding::fold, Collectors.toUnmodifiableList())));

    private CaseFolding() {}

    /** One form for all texts that differ only in case. */
    public static String fold(String text) {
        var folded = new StringBuilder();
        text.codePoints().map(CaseFolding::fold).forEach(folded::appendCodePoint);
        return folded.toString().replace("i" + DOT_ABOVE, "i");
    }

    /** Lowers only the letters of ASCII, as SQL does with a name that has no quotes. */
    public static String asciiLowerCase(String name) {
        var folded = new StringBuilder();
        name.chars().forEach(letter -> folded.append((char) (letter < 128 ? Character.toLowerCase(letter) : letter)));
        return folded.toString();
    }

    /** A regular expression for the text in any case. What a database itself folds depends on its locale. */
    public static String pattern(String text) {
        return fold(text).codePoints().mapToObj(CaseFolding::pattern).collect(joining());
    }

    /**
     * The same for a database that is not in Unicode, and so would take an escape for another character.
     *
     * @return empty if the character set has no form of one of the characters
     */
    public static Optional<String> pattern(String text, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        var pattern = new StringBuilder();
        for (int folded : fold(text).codePoints().toArray()) {
            List<String> forms = Stream.concat(
                            Stream.of(folded, Character.toUpperCase(folded)),
                            IRREGULAR.getOrDefault(folded, List.of()).stream())
                    .distinct()
                    .map(Character::toString)
                    .filter(encoder::canEncode)
                    .toList();
            if (forms.isEmpty()) {
                return Optional.empty();
            }
            pattern.append(
                    folded < 128 && !Character.isLetterOrDigit(folded)
                            ? pattern(folded)
                            : "(?:" + String.join("|", forms) + ")");
        }
        return Optional.of(pattern.toString());
    }

    private static String pattern(int folded) {
        if (folded < 128 && !Character.isLetterOrDigit(folded)) {
            return "\\" + (char) folded;
        }
        String forms = IntStream.of(folded, Character.toUpperCase(folded))
                        .distinct()
                        .mapToObj(Character::toString)
                        .collect(joining())
                + IRREGULAR.getOrDefault(folded, List.of()).stream()
                        .map(form -> String.format(Locale.ROOT, "\\u%04x", form))
                        .collect(joining());
        return "[" + forms + "]" + (folded == 'i' ? "\\u0307?" : "");
    }

    private static int fold(int character) {
        return Character.toLowerCase(Character.toUpperCase(character));
    }
}
