package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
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

    private static final int MAX_TAGS = 50;
    private static final int MAX_TAG_LENGTH = 50;

    /**
     * Tags as a user gives them, without the space around them and without repeats. A saved document's are not checked.
     *
     * @throws InvalidInputException if there are more than 50, or one is blank or longer than 50 characters
     */
    @Beta
    public static List<String> checkTags(List<String> tags) {
        List<String> distinct = tags.stream().map(String::strip).distinct().toList();
        var faults = new Faults();
        faults.require(distinct.size() <= MAX_TAGS, "tags", "must hold at most " + MAX_TAGS + " tags");
        distinct.stream().limit(MAX_TAGS).forEach(tag -> faults.requireText("tags", tag, MAX_TAG_LENGTH));
        faults.throwIfAny();
        return distinct;
    }

    /** Copies the collections. The JSON is neither parsed nor checked. */
    public Document {
        panels = Map.copyOf(panels);
        tags = List.copyOf(tags);
    }
}
