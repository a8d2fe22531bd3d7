package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** Decides which widget each panel of a saved document is, though ids may be missing or repeated. */
final class PanelMatcher {

    /** The keys to match panels by, from the most reliable to the least. An empty key matches nothing. */
    private static final List<Function<Panel, String>> MATCH_KEYS = List.of(
            panel -> panel.id() + "\n" + panel.json().path("title").asText() + "\n" + panel.declaredPlace(),
            panel -> panel.id() + "\n" + panel.json().path("title").asText() + "\n" + panel.type(),
            panel -> panel.id() + "\n" + panel.declaredPlace() + "\n" + panel.type(),
            Panel::id,
            panel -> requireNonNullElse(NativePanels.slugOf(panel), ""));

    /** The match keys of the earlier panels by widget id, in document order. */
    private final Map<UUID, List<String>> earlier = new LinkedHashMap<>();

    private PanelMatcher() {}

    /** Keeps nothing of the panels' document. */
    static PanelMatcher of(Map<UUID, Panel> panels) {
        var identities = new PanelMatcher();
        panels.forEach((id, panel) -> identities.earlier.put(
                id, MATCH_KEYS.stream().map(likeness -> likeness.apply(panel)).toList()));
        return identities;
    }

    /**
     * Matches panels with earlier ones, each at most once.
     *
     * @return from the pointer of each panel that has a match to the widget's id
     */
    Map<String, UUID> match(List<Panel> panels) {
        Map<UUID, List<String>> unclaimed = new LinkedHashMap<>(earlier);
        Map<String, UUID> matches = new HashMap<>();
        for (Function<Panel, String> likeness : MATCH_KEYS) {
            Map<String, Deque<UUID>> candidates = new HashMap<>();
            unclaimed.forEach((id, keys) -> candidates
                    .computeIfAbsent(keys.get(MATCH_KEYS.indexOf(likeness)), key -> new ArrayDeque<>())
                    .add(id));
            candidates.remove("");
            for (Panel panel : panels) {
                Deque<UUID> alike = matches.containsKey(panel.pointer()) ? null : candidates.get(likeness.apply(panel));
                if (alike != null && !alike.isEmpty()) {
                    UUID id = alike.remove();
                    matches.put(panel.pointer(), id);
                    unclaimed.remove(id);
                }
            }
        }
        return matches;
    }
}
