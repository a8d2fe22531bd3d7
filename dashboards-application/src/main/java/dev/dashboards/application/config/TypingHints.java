package dev.dashboards.application.config;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Explains the mistakes that YAML's own errors point past. A hint is given only for a line that has a fault. */
final class TypingHints {
    private static final String ODD_SPACE = "[\\u00A0\\u2007\\u202F\\u3000\\u2000-\\u200B]";
    private static final Pattern MISPLACED_SPACE =
            Pattern.compile("(?:^[ -]*|[:,{\\[] *)(" + ODD_SPACE + ")|(" + ODD_SPACE + ") *(?:[:}\\]#]|$)");
    private static final Pattern CALL_IN_BRACES =
            Pattern.compile("[{,]\\s*(\\w+):\\s+([^'\"\\s{\\[][^,{}]*\\([^)]*,[^{}]*\\)[^,{}]*?)\\s*[,}]");
    private static final Pattern BARE_FORMULA = Pattern.compile("\\b(formula):\\s+(\\[[^,{}]*?)\\s*(?:[,}]|$)");

    private TypingHints() {}

    /** The cause and its cure, if the line shows one. */
    static Optional<String> forLine(String line) {
        Matcher space = MISPLACED_SPACE.matcher(line);
        if (space.find()) {
            int index = Math.max(space.start(1), space.start(2));
            return Optional.of(String.format(
                    Locale.ROOT,
                    "column %d holds a no-break or other special space (U+%04X), as text from a web page does; replace it with an ordinary space",
                    index + 1,
                    (int) line.charAt(index)));
        }
        return quoting(CALL_IN_BRACES.matcher(line), "inside { }, a comma ends a value")
                .or(() -> quoting(BARE_FORMULA.matcher(line), "a value that starts with [ is read as a list"));
    }

    private static Optional<String> quoting(Matcher value, String cause) {
        return value.find()
                ? Optional.of(cause + "; put it in quotes, as in " + value.group(1) + ": \""
                        + value.group(2).replace("\"", "\\\"") + "\"")
                : Optional.empty();
    }
}
