package dev.dashboards.app.init;

import static java.util.stream.Collectors.joining;

import dev.dashboards.app.config.Configuration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** YAML with comments, which no emitter places as well. Names from a database stay text in it. */
final class Yaml {
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!(true|false|null|yes|no|on|off)$)[a-z][\\w.]*( \\w+)*");
    private static final String UNPRINTABLE = "[\\p{Cc}\\p{Zl}\\p{Zp}\\uFEFF\\uFFFE\\uFFFF]";

    private final StringBuilder text = new StringBuilder();

    /** Each {@code %s} stands for a value, which is quoted where it must be. A list's values are joined by commas. */
    Yaml line(String template, Object... values) {
        text.append(format(template, values)).append('\n');
        return this;
    }

    /** A {@link #line} as text. */
    static String format(String template, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return Pattern.compile("%s")
                .matcher(template)
                .replaceAll(slot -> Matcher.quoteReplacement(valueOf(next.next())));
    }

    /** Text of several lines. It is quoted instead if a name in it holds what such a block cannot. */
    Yaml block(String indent, String key, List<String> lines) {
        if (lines.stream().anyMatch(Pattern.compile(UNPRINTABLE).asPredicate())) {
            return line(indent + key + ": %s", String.join(" ", lines));
        }
        line(indent + key + ": |");
        lines.forEach(each -> text.append(indent)
                .append("  ")
                .append(Configuration.literal(each))
                .append('\n'));
        return this;
    }

    Yaml comment(String indent, String words) {
        text.append(indent)
                .append("# ")
                .append(words.replaceAll(UNPRINTABLE, " "))
                .append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String valueOf(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Yaml::valueOf).collect(joining(", "));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": "
                            + (entry.getValue() instanceof List<?>
                                    ? "[" + valueOf(entry.getValue()) + "]"
                                    : valueOf(entry.getValue())))
                    .collect(joining(", ", "{ ", " }"));
        }
        if (value instanceof Variables variables) {
            return quoted(variables.text());
        }
        return value instanceof String string && !PLAIN.matcher(string).matches()
                ? quoted(Configuration.literal(string))
                : value.toString();
    }

    /** Text in which {@code ${NAME}} is meant as a variable. */
    record Variables(String text) {}

    private static String quoted(String string) {
        if (!Pattern.compile(UNPRINTABLE).matcher(string).find()) {
            return "'" + string.replace("'", "''") + "'";
        }
        return '"'
                + Pattern.compile(UNPRINTABLE + "|[\"\\\\]")
                        .matcher(string)
                        .replaceAll(special ->
                                "\\\\u%04x".formatted((int) special.group().charAt(0)))
                + '"';
    }
}
