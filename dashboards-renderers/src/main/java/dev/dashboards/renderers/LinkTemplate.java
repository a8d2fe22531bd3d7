package dev.dashboards.renderers;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.WidgetConfig;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a column into links, by a template such as {@code /orders/{OrderId}}. */
record LinkTemplate(FieldRef column, String template) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
    private static final int MAX_LENGTH = 2_000;

    /** {@code links} maps a column's name to its template. */
    static List<LinkTemplate> readAll(WidgetConfig config) {
        List<LinkTemplate> links = new ArrayList<>();
        config.textsByName("links").forEach((name, template) -> {
            if (template.length() > MAX_LENGTH
                    || !isSafe(PLACEHOLDER.matcher(template).replaceAll("x"))) {
                throw config.invalid(
                        "links." + name,
                        "must be an http or https URL, or a path, of at most " + MAX_LENGTH + " characters");
            }
            links.add(new LinkTemplate(new FieldRef("links." + name, name), template));
        });
        return links;
    }

    /** The columns whose values it takes. */
    Stream<FieldRef> references() {
        return PLACEHOLDER.matcher(template).results().map(found -> new FieldRef(column.member(), found.group(1)));
    }

    /**
     * For each row, the targets by their column's name. Empty if there are no links.
     *
     * @param headings of all values in the rows, of which the first {@code shown} are columns of the table
     */
    static List<Map<String, String>> resolve(
            List<LinkTemplate> links, List<Heading> headings, int shown, List<Row> rows) {
        List<Map<String, String>> targets = new ArrayList<>();
        for (Row row : links.isEmpty() ? List.<Row>of() : rows) {
            Map<String, String> own = new LinkedHashMap<>();
            links.forEach(link -> link.fill(ref -> row.get(headings.indexOf(Heading.find(headings, ref))))
                    .ifPresent(url -> own.put(
                            Heading.find(headings.subList(0, shown), link.column)
                                    .name(),
                            url)));
            targets.add(own);
        }
        return targets;
    }

    /** Fails unless the table has its column, and the rows have its values. */
    void check(List<Heading> headings, int shown) {
        Heading.find(headings.subList(0, shown), column);
        references().forEach(ref -> Heading.find(headings, ref));
    }

    /** Empty if a value is null, or would lead elsewhere although it is encoded. */
    private Optional<String> fill(Function<FieldRef, @Nullable Object> valueOf) {
        if (references().map(valueOf).anyMatch(value -> value == null || value.equals(".") || value.equals(".."))) {
            return Optional.empty();
        }
        return Optional.of(PLACEHOLDER
                        .matcher(template)
                        .replaceAll(found -> URLEncoder.encode(
                                        Keys.label(
                                                valueOf.apply(new FieldRef(column.member(), found.group(1))),
                                                ZoneOffset.UTC),
                                        StandardCharsets.UTF_8)
                                .replace("+", "%20")))
                .filter(LinkTemplate::isSafe);
    }

    /** A browser skips leading spaces, and reads two slashes as the start of another host. */
    private static boolean isSafe(String url) {
        return Urls.isWebOrPath(url) && !url.strip().startsWith("//");
    }
}
