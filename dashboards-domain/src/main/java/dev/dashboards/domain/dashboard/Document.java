package dev.dashboards.domain.dashboard;

import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The Grafana-style document that a dashboard was saved from, kept whole so that nothing in it is lost. The domain
 * does not look inside; the application keeps it in step with the widgets.
 *
 * @param panels from each widget's id to the JSON pointer of its panel
 */
public record Document(String json, Map<UUID, String> panels, List<String> tags) {

    /** Copies the collections. The JSON is neither parsed nor checked. */
    public Document {
        panels = Map.copyOf(panels);
        tags = List.copyOf(tags);
    }
}
