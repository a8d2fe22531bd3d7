package dev.dashboards.app.init;

import static java.util.stream.Collectors.joining;

import dev.dashboards.app.config.Configuration;
import java.util.Iterator;
import java.util.List;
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
        Iterator<Object> next = List.of(values).iterator();
        text.append(Pattern.compile("%s")
                        .matcher(template)
                        .replaceAll(slot -> Matcher.quoteReplacement(valueOf(next.next()))))
                .append('\n');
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
