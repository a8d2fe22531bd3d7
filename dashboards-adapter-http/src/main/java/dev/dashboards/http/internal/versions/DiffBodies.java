package dev.dashboards.http.internal.versions;

import static java.util.stream.Collectors.joining;

import dev.dashboards.application.Comparison;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.version.Change;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The three forms of a comparison. They only present it. */
public final class DiffBodies {

    private static final int MAX_SHOWN = 2_000;

    private record ChangeBody(
            String kind,
            @Nullable UUID widgetId,
            @Nullable String title,
            @Nullable String before,
            @Nullable String after) {}

    private DiffBodies() {}

    public static List<?> delta(Comparison comparison) {
        return comparison.changes().stream()
                .map(change -> new ChangeBody(
                        WireNames.lowerFirst(WireNames.of(change.kind())),
                        change.widget() == null ? null : change.widget().id(),
                        change.widget() == null ? null : comparison.titleOf(change.widget()),
                        change.before(),
                        change.after()))
                .toList();
    }

    static void lines(Comparison comparison, Consumer<String> html) {
        var number = new AtomicInteger();
        comparison.forEachLine(
                line -> html.accept("<p id=\"l" + number.incrementAndGet() + "\" class=\"diff-line diff-json-"
                        + line.state().name().toLowerCase(Locale.ROOT) + "\">" + escaped(line.text()) + "</p>\n"));
    }

    /** One block for the dashboard itself and one for each widget, if they changed. */
    static String groups(Comparison comparison) {
        Map<Optional<Widget>, List<Change>> byWidget = comparison.changes().stream()
                .collect(Collectors.groupingBy(
                        change -> Optional.ofNullable(change.widget()), LinkedHashMap::new, Collectors.toList()));
        var html = new StringBuilder(byWidget.isEmpty() ? "<p class=\"diff-empty\">No differences.</p>\n" : "");
        byWidget.forEach((widget, changes) -> html.append("<div class=\"diff-group\">\n<h2>")
                .append(escaped(widget.map(comparison::titleOf).orElse("Dashboard")))
                .append("</h2>\n<ul>\n")
                .append(changes.stream().map(DiffBodies::item).collect(joining()))
                .append("</ul>\n</div>\n"));
        return html.toString();
    }

    private static String item(Change change) {
        String what = change.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return "<li><strong>" + what + "</strong>" + value("del", change.before()) + value("ins", change.after())
                + "</li>\n";
    }

    private static String value(String tag, @Nullable String text) {
        if (text == null) {
            return "";
        }
        boolean isLong = text.codePointCount(0, text.length()) > MAX_SHOWN;
        return " <" + tag + ">"
                + escaped(isLong ? text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN)) + "…" : text) + "</" + tag
                + ">";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
