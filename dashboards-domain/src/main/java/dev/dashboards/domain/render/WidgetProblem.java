package dev.dashboards.domain.render;

/** Why a widget has no snapshot. */
public enum WidgetProblem {
    /** A permission or a row filter's attribute is missing. */
    NOT_PERMITTED("Widget:Unavailable"),
    METRIC_NOT_FOUND("Widget:Unavailable.MetricNotFound"),
    QUERY_NOT_FOUND("Widget:Unavailable.QueryNotFound"),
    NO_TELEMETRY("Widget:Unavailable.TelemetryNotImplemented"),
    NO_GEOGRAPHY("Widget:Unavailable.MapGeographyNotImplemented"),
    LOCKED_FILTER_NOT_APPLICABLE("Widget:Unavailable.LockedFilterNotApplicable"),
    UNKNOWN_KIND("Widget:Error.UnknownWidgetType"),
    INVALID_CONFIG("Widget:Error.InvalidConfig"),
    INVALID_FILTER("Widget:Error.InvalidFilter"),
    TIMEOUT("Widget:Error.Timeout"),
    /** Anything else. The cause goes to the log only. */
    FAILED("Widget:Error");

    private final String localizationKey;

    WidgetProblem(String localizationKey) {
        this.localizationKey = localizationKey;
    }

    public String localizationKey() {
        return localizationKey;
    }

    /** Whether something went wrong, as opposed to the widget not being available to this caller or on this host. */
    public boolean isError() {
        return localizationKey.startsWith(FAILED.localizationKey);
    }
}
