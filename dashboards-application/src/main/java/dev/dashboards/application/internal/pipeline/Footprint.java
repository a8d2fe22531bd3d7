package dev.dashboards.application.internal.pipeline;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.Rows;
import java.util.List;

/** Estimates the heap that answers hold, so that the cache and each render are bounded in bytes. */
final class Footprint {

    private static final int PER_ENTRY = 1_024;
    private static final int PER_ROW = 96;
    private static final int PER_VALUE = 48;

    private Footprint() {}

    static int of(Object key, Object answer) {
        long bytes = PER_ENTRY;
        if (key instanceof Narrowing.QueryKey query) {
            bytes += query.scope().conditions().stream()
                    .mapToLong(condition -> ofValues(condition.values()))
                    .sum();
        }
        return (int) Math.min(bytes + of(answer), Integer.MAX_VALUE);
    }

    static long of(Object answer) {
        if (answer instanceof Rows rows) {
            return rows.all().stream().mapToLong(row -> ofValues(row.values())).sum();
        }
        return answer instanceof Groups groups
                ? groups.all().stream()
                        .mapToLong(group -> PER_VALUE + ofValues(group.keys().values()))
                        .sum()
                : PER_VALUE;
    }

    private static long ofValues(List<?> values) {
        long bytes = PER_ROW;
        for (Object value : values) {
            bytes += PER_VALUE + (value instanceof String text ? 2L * text.length() : 0);
        }
        return bytes;
    }
}
