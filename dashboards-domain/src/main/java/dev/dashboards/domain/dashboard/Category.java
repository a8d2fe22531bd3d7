package dev.dashboards.domain.dashboard;

/** Where a dashboard is filed. The catalogue lists categories in this order. */
public enum Category {
    GENERAL,
    FINANCE,
    OPERATIONS,
    SECURITY,
    COMPLIANCE,
    PLATFORM,
    IOT
}
