package dev.dashboards.domain.internal.version;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Widget;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One side of a comparison: a content, and what its document holds beyond that.
 *
 * @param settings the document's other members, each as canonical text or its digest
 * @param panels by widget id
 */
public record Side(Content content, Map<String, String> settings, Map<UUID, Panel> panels) {

    /**
     * What a widget's panel says.
     *
     * @param declaredPlace for a panel written for Grafana, where it asks to be. Its widget may be elsewhere to make
     *     room for others. Null for any other panel.
     * @param settings the members of the widget's config and the panel's other members, each as canonical text or its digest
     */
    public record Panel(@Nullable String declaredPlace, Map<String, String> settings) {}

    public static Side of(Content content) {
        return new Side(
                content,
                content.document() == null || content.document().tags().isEmpty()
                        ? Map.of()
                        : Map.of("tags", content.document().tags().toString()),
                Map.of());
    }

    Panel panelOf(Widget widget) {
        return panels.getOrDefault(
                widget.id(), new Panel(null, Map.of("configJson", widget.spec().configJson())));
    }
}
