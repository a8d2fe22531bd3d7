package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.internal.text.Slugs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dashboard without its widgets.
 *
 * @param updated the last change of content
 * @param folderUid null if it is in no folder
 */
public record Summary(
        Identity identity,
        Origin origin,
        Status status,
        String name,
        List<String> tags,
        int widgetCount,
        int version,
        Stamp updated,
        @Beta @Nullable String folderUid) {
    /** In no folder. */
    public Summary(
            Identity identity,
            Origin origin,
            Status status,
            String name,
            List<String> tags,
            int widgetCount,
            int version,
            Stamp updated) {
        this(identity, origin, status, name, tags, widgetCount, version, updated, null);
    }

    /** The name for use in a URL. */
    public String slug() {
        return Slugs.of(name, "dashboard");
    }
}
