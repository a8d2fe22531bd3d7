package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.text.Slugs;

/**
 * A dashboard without its widgets.
 *
 * @param updated the last change of content
 */
public record Summary(
        Identity identity, Origin origin, Status status, String name, int widgetCount, int version, Stamp updated) {

    /** The name for use in a URL. */
    public String slug() {
        return Slugs.of(name, "dashboard");
    }
}
