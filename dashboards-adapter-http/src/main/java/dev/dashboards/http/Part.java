package dev.dashboards.http;

/** What can be turned off with {@link HttpOptions#without}. */
public enum Part {
    /** The catalogue, editing and rendering. The pages go with it, since they are built on it. */
    DASHBOARDS_API,
    /** History, diffs and Grafana-style documents. Versions are written all the same. */
    VERSIONS_API,
    /** Public links with their page, and annotations. */
    SHARES_API,
    GRIDS_API,
    REGISTRATIONS_API,
    /** The web application. {@code <dashboard-view>} and public links still work without it. */
    PAGES,
    /** {@code /openapi.json}. */
    OPENAPI
}
