package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.internal.text.Slugs;
import java.util.List;

/**
 * A dashboard without its widgets.
 *
 * @param updated the last change of content
 */
public record Summary(
        Identity identity,
        Origin origin,
        Status status,
        String name,
        List<String> tags,
        int widgetCount,
        int version,
        Stamp updated) {

    /** The name for use in a URL. */
    public String slug() {
        return Slugs.of(name, "dashboard");
    }
}
