package dev.dashboards.app.config;

import dev.dashboards.application.config.Section;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.store.StorageQuota;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the limits of the store and of the copies from the section {@code limits}. */
final class LimitSettings {
    static final List<String> KEYS = List.of(
            "storeMegabytesPerTenant",
            "storeMegabytesPerCaller",
            "personalMegabytesPerCaller",
            "registrationMegabytesPerTenant",
            "dashboardsPerTenant",
            "copyMemoryMegabytes",
            "copyDiskGigabytes");

    private final Section limits;

    LimitSettings(Section limits) {
        this.limits = limits;
    }

    /** What the section sets on a builder of copies, whose folder is not known yet. */
    Consumer<DuckDbCopies.Builder> forCopies() {
        Optional<Long> memory = limits.get("copyMemoryMegabytes").integer(128).map(megabytes -> (long) megabytes << 20);
        Optional<Long> disk = limits.get("copyDiskGigabytes")
                .parsed(
                        text -> Optional.of(text)
                                .filter(number -> number.matches("\\d{1,6}(\\.\\d{1,6})?"))
                                .map(number -> new BigDecimal(number)
                                        .multiply(BigDecimal.valueOf(1L << 30))
                                        .longValue())
                                .filter(bytes -> bytes > 0),
                        "must be a number greater than 0, such as 20 or 0.5");
        return copies -> {
            memory.ifPresent(copies::memoryBytes);
            disk.ifPresent(copies::diskBytes);
        };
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
