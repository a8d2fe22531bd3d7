package dev.dashboards.domain.dashboard;

/** A dashboard's place in its life. It moves one way, except that an archived one can become a draft again. */
public enum Status {
    DRAFT,
    PUBLISHED,
    ARCHIVED
}
