package dev.dashboards.domain.query;

/** How fast a figure goes out of date, which decides how long it is cached. In order from slow to fast. */
public enum RefreshHint {
    STATIC,
    DYNAMIC,
    REALTIME
}
