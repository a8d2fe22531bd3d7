package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashboards.application.internal.json.Canonical;
import dev.dashboards.domain.version.DiffLine;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows two documents as one, line by line. It walks both trees together, pairing members by name and panels by their
 * widget, so its cost follows their size however much they differ, and a reordered array of panels is no change.
 */
final class LineDiff {

    private record Pair(
            String label, @Nullable JsonNode was, @Nullable JsonNode is) {}

    private final IdentityHashMap<JsonNode, UUID> widgetOf = new IdentityHashMap<>();
    private final Consumer<DiffLine> lines;

    private LineDiff(Consumer<DiffLine> lines) {
        this.lines = lines;
    }

    static void between(DocumentTree before, DocumentTree after, Consumer<DiffLine> lines) {
        var diff = new LineDiff(lines);
        Stream.of(before, after)
                .forEach(document -> document.panels().forEach((id, panel) -> diff.widgetOf.put(panel.json(), id)));
        diff.write(new Pair("", before.json(), after.json()), "", "");
    }

    private void write(Pair pair, String indent, String comma) {
        JsonNode was = pair.was();
        JsonNode is = pair.is();
        if (was != null && is != null && !isAlike(was, is)) {
            write(new Pair(pair.label(), was, null), indent, comma);
            write(new Pair(pair.label(), null, is), indent, comma);
            return;
        }
        JsonNode shown = requireNonNull(is != null ? is : was);
        DiffLine.State state =
                was == null ? DiffLine.State.ADDED : is == null ? DiffLine.State.DELETED : DiffLine.State.SAME;
        List<Pair> inside =
                shown.isObject() ? members(was, is) : shown.isArray() ? items(listOf(was), listOf(is)) : List.of();
        if (inside.isEmpty()) {
            lines.accept(new DiffLine(state, indent + pair.label() + Canonical.text(shown) + comma));
            return;
        }
        lines.accept(new DiffLine(state, indent + pair.label() + (shown.isObject() ? "{" : "[")));
        String deeper = indent + "  ";
        for (int i = 0; i < inside.size(); i++) {
            write(inside.get(i), deeper, i + 1 < inside.size() ? "," : "");
        }
        lines.accept(new DiffLine(state, indent + (shown.isObject() ? "}" : "]") + comma));
    }

    /** Whether two values share their lines: equal scalars, or containers of one kind, which are then looked into. */
    private static boolean isAlike(JsonNode was, JsonNode is) {
        return was.getNodeType() == is.getNodeType() && (was.isContainerNode() || Canonical.isSame(was, is));
    }

    private static List<Pair> members(@Nullable JsonNode was, @Nullable JsonNode is) {
        Set<String> names = new TreeSet<>();
        Stream.of(was, is)
                .filter(Objects::nonNull)
                .forEach(object -> object.fieldNames().forEachRemaining(names::add));
        return names.stream()
                .map(name -> new Pair(
                        Canonical.text(new TextNode(name)) + ": ",
                        was == null ? null : was.get(name),
                        is == null ? null : is.get(name)))
                .toList();
    }

    private List<Pair> items(List<JsonNode> was, List<JsonNode> is) {
        Predicate<JsonNode> isPanel = widgetOf::containsKey;
        List<Pair> pairs = new ArrayList<>();
        Map<@Nullable UUID, JsonNode> unmatched = new LinkedHashMap<>();
        was.stream().filter(isPanel).forEach(panel -> unmatched.put(widgetOf.get(panel), panel));
        is.stream()
                .filter(isPanel)
                .forEach(panel -> pairs.add(new Pair("", unmatched.remove(widgetOf.get(panel)), panel)));
        unmatched.values().forEach(panel -> pairs.add(new Pair("", panel, null)));
        pairs.addAll(inOrder(
                was.stream().filter(isPanel.negate()).toList(),
                is.stream().filter(isPanel.negate()).toList()));
        return pairs;
    }

    private static List<Pair> inOrder(List<JsonNode> was, List<JsonNode> is) {
        List<Pair> pairs = new ArrayList<>();
        // Pairing a common tail from the end keeps one inserted item from shifting all that follow.
        int tail = 0;
        while (was.size() != is.size()
                && tail < Math.min(was.size(), is.size())
                && was.get(was.size() - 1 - tail).equals(is.get(is.size() - 1 - tail))) {
            tail++;
        }
        for (int i = 0; i < Math.max(was.size(), is.size()) - tail; i++) {
            pairs.add(new Pair("", i < was.size() - tail ? was.get(i) : null, i < is.size() - tail ? is.get(i) : null));
        }
        for (int i = tail; i > 0; i--) {
            pairs.add(new Pair("", was.get(was.size() - i), is.get(is.size() - i)));
        }
        return pairs;
    }

    private static List<JsonNode> listOf(@Nullable JsonNode array) {
        return array == null ? List.of() : array.valueStream().toList();
    }
}
