package dev.dashboards.domain.query;

/** How a single figure is to be shown. */
public enum ValueKind {
    COUNT,
    NUMBER,
    CURRENCY,
    /** A ratio: 0.25 is 25 %. */
    PERCENTAGE,
    /** Seconds. */
    DURATION,
    /** Epoch milliseconds. */
    DATE
}
