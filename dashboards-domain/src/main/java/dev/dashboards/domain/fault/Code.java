package dev.dashboards.domain.fault;

/** Tells apart refusals that have one {@link DashboardsException.Reason}, where an API gives each its own name. */
public enum Code {
    DASHBOARD_NOT_FOUND,
    EMPTY_NAME
}
