package dev.dashboards.application.internal.query.cache;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.ScanResult;
import java.util.List;

/** Estimates the heap that results hold, so that the cache and each render are bounded in bytes. */
public final class HeapSize {
    private static final int PER_ROW = 96;
    static final int PER_VALUE = 48;

    private HeapSize() {}

    static long of(ScanResult result) {
        return ofConditions(result.scan().scope().conditions())
                + result.cells().stream()
                        .mapToLong(cell -> ofValues(cell.keys().values()) + ofValues(cell.values()))
                        .sum();
    }

    static long ofConditions(List<Condition> conditions) {
        return conditions.stream()
                .mapToLong(condition -> ofValues(condition.values()))
                .sum();
    }

    public static long ofValues(List<?> values) {
        long bytes = PER_ROW;
        for (Object value : values) {
            bytes += PER_VALUE + (value instanceof String text ? 2L * text.length() : 0);
        }
        return bytes;
    }
}
