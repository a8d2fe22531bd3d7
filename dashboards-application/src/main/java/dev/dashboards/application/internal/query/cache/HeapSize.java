package dev.dashboards.application.internal.query.cache;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.internal.data.Tally;
import java.util.List;

/** Estimates the heap that answers hold, so that the cache and each render are bounded in bytes. */
public final class HeapSize {
    private static final int PER_ROW = 96;
    private static final int PER_VALUE = 48;

    private HeapSize() {}

    public static long of(Object answer) {
        if (answer instanceof Rows rows) {
            return rows.all().stream().mapToLong(row -> ofValues(row.values())).sum();
        }
        if (answer instanceof Tally tally) {
            return ofConditions(tally.scan().scope().conditions())
                    + tally.cells().stream()
                            .mapToLong(cell -> ofValues(cell.keys().values()) + ofValues(cell.values()))
                            .sum();
        }
        return answer instanceof Groups groups
                ? groups.all().stream()
                        .mapToLong(group -> PER_VALUE + ofValues(group.keys().values()))
                        .sum()
                : PER_VALUE;
    }

    public static long ofConditions(List<Condition> conditions) {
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
