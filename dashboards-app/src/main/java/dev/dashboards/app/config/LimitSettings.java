package dev.dashboards.app.config;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.jdbi.store.StorageQuota;
import java.time.Duration;
import java.util.Optional;

/** Reads the section {@code limits}. */
final class LimitSettings {
    private static final String[] KEYS = {
        "requestsPerMinute",
        "registrationsPerMinute",
        "publicRequestsPerMinute",
        "widgetSeconds",
        "cacheMegabytes",
        "realtimeSeconds",
        "streamsPerTenant",
        "storeMegabytesPerTenant",
        "storeMegabytesPerCaller",
        "personalMegabytesPerCaller",
        "registrationMegabytesPerTenant",
        "dashboardsPerTenant"
    };

    private final Section limits;

    LimitSettings(Setting setting) {
        this.limits = setting.section(KEYS);
    }

    void applyTo(HttpOptions http) {
        limits.get("streamsPerTenant").integer(0).ifPresent(http::streamsPerTenant);
        limits.get("requestsPerMinute").integer(0).ifPresent(http::requestsPerMinute);
        limits.get("registrationsPerMinute").integer(0).ifPresent(http::registrationsPerMinute);
        limits.get("publicRequestsPerMinute").integer(0).ifPresent(http::publicRequestsPerMinute);
    }

    void applyTo(DashboardsBuilder builder) {
        limits.get("realtimeSeconds").integer(1).map(Duration::ofSeconds).ifPresent(builder::realtimeInterval);
        limits.get("widgetSeconds").integer(1).map(Duration::ofSeconds).ifPresent(builder::widgetTimeout);
        bytes("cacheMegabytes").ifPresent(builder::cacheBytes);
    }

    /** The given quota, with the limits that the section sets in place of its own. */
    StorageQuota override(StorageQuota given) {
        StorageQuota quota =
                bytes("storeMegabytesPerTenant").map(given::bytesPerTenant).orElse(given);
        quota = bytes("storeMegabytesPerCaller").map(quota::bytesPerCaller).orElse(quota);
        quota = bytes("personalMegabytesPerCaller")
                .map(quota::personalBytesPerCaller)
                .orElse(quota);
        quota = bytes("registrationMegabytesPerTenant")
                .map(quota::registrationBytesPerTenant)
                .orElse(quota);
        return limits.get("dashboardsPerTenant")
                .integer(0)
                .map(quota::dashboardsPerTenant)
                .orElse(quota);
    }

    private Optional<Long> bytes(String megabytesKey) {
        return limits.get(megabytesKey).integer(0).map(megabytes -> (long) megabytes << 20);
    }
}
