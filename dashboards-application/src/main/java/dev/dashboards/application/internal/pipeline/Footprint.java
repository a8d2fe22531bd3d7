package dev.dashboards.application.internal.pipeline;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.Rows;
import java.util.List;

/** Estimates the heap that a cached answer and its key hold, so that the cache is bounded in bytes. */
final class Footprint {

    private static final int PER_ENTRY = 1_024;
    private static final int PER_ROW = 96;
    private static final int PER_VALUE = 48;

    private Footprint() {}

    static int of(Object key, Object answer) {
        long bytes = PER_ENTRY;
        if (key instanceof Narrowing.QueryKey query) {
            bytes += query.scope().conditions().stream()
                    .mapToLong(condition -> of(condition.values()))
                    .sum();
        }
        if (answer instanceof Rows rows) {
            bytes += rows.all().stream().mapToLong(row -> of(row.values())).sum();
        } else if (answer instanceof Groups groups) {
            bytes += groups.all().stream()
                    .mapToLong(group -> PER_VALUE + of(group.keys().values()))
                    .sum();
        }
        return (int) Math.min(bytes, Integer.MAX_VALUE);
    }

    private static long of(List<?> values) {
        long bytes = PER_ROW;
        for (Object value : values) {
            bytes += PER_VALUE + (value instanceof String text ? 2L * text.length() : 0);
        }
        return bytes;
    }
}
