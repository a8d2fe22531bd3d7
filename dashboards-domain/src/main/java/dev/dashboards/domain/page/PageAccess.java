package dev.dashboards.domain.page;

/** What a caller may do with a page's grid, on every API. */
public enum PageAccess {
    NONE,
    VIEW,
    EDIT
}
