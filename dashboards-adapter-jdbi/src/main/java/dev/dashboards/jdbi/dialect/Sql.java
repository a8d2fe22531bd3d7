package dev.dashboards.jdbi.dialect;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.api.Beta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SQL text with the values of its parameters. A value never becomes text. */
@Beta
public record Sql(String text, List<Object> parameters) {

    private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");

    /** Fills a template's slots {@code {0}}, {@code {1}} and so on. A slot may be used more than once. */
    public static Sql of(String template, Sql... parts) {
        List<Object> parameters = new ArrayList<>();
        String text = SLOT.matcher(template).replaceAll(slot -> {
            Sql part = parts[Integer.parseInt(slot.group(1))];
            parameters.addAll(part.parameters());
            return Matcher.quoteReplacement(part.text());
        });
        return new Sql(text, parameters);
    }

    /** A bound value, as the driver gets it. */
    public static Sql parameter(Object value) {
        return new Sql("?", List.of(value));
    }

    /** A name in quotes, which is then neither a keyword nor folded to one case. */
    public static Sql identifier(String name) {
        return new Sql('"' + name.replace("\"", "\"\"") + '"', List.of());
    }

    /** Text that is used as it is, even if it looks like a slot. */
    public static Sql raw(String text) {
        return new Sql(text, List.of());
    }

    /** The parts with a separator between them. */
    public static Sql join(String separator, List<Sql> parts) {
        return new Sql(
                parts.stream().map(Sql::text).collect(joining(separator)),
                parts.stream().flatMap(part -> part.parameters().stream()).toList());
    }
}
