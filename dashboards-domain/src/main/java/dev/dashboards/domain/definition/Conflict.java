package dev.dashboards.domain.definition;

import dev.dashboards.domain.dashboard.Widget;
import org.jspecify.annotations.Nullable;

/**
 * A change to a definition that a resync left out, because the tenant's own edit was in its way.
 *
 * @param widget as it is on the dashboard, or in the definition if it is not there; null for the dashboard itself
 */
public record Conflict(Aspect aspect, @Nullable Widget widget) {
    /** What the two sides disagree on. */
    public enum Aspect {
        LAYOUT,
        DEFAULT_PERIOD,
        TIME_ZONE,
        /** Its corner or its place in the order; or another widget is where the definition wants it. */
        PLACE,
        SIZE,
        TITLE,
        /** Its kind and config, metric or query. */
        CONFIG,
        PERMISSION,
        /** The definition changed a widget that the tenant removed. */
        REMOVED_BY_TENANT,
        /** The definition dropped a widget that the tenant changed. */
        REMOVED_BY_DEFINITION,
        /** The definition added a widget, and the dashboard holds as many as it can. */
        NO_ROOM
    }
}
