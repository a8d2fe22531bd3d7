package dev.dashboards.domain.time;

import dev.dashboards.domain.api.Beta;

/** Which earlier window a period is compared with. */
@Beta
public enum ComparisonKind {
    /** The window that {@link Period#previous} gives. */
    PREVIOUS_PERIOD,
    /** The same days one year earlier. */
    PREVIOUS_YEAR
}
