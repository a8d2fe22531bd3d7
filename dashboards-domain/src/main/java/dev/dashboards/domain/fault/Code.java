package dev.dashboards.domain.fault;

/** Tells apart refusals that have one {@link DashboardsException.Reason}, where an API gives each its own name. */
public enum Code {
    DASHBOARD_NOT_FOUND,
    EMPTY_NAME,
    /** The dashboard already has a share. */
    DASHBOARD_IS_PUBLIC,
    /** A share's uid is malformed, or is that of another dashboard's share. */
    INVALID_UID,
    UID_EXISTS,
    INVALID_ACCESS_TOKEN,
    ACCESS_TOKEN_EXISTS,
    INVALID_SHARE_TYPE,
    /** The share is paused, or its dashboard is archived. */
    NOT_ENABLED,
    EXPIRED,
    /** It is a data source that cannot be reached, and not the store. */
    SOURCE_UNAVAILABLE
}
