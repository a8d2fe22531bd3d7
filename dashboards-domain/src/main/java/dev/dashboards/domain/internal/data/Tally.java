package dev.dashboards.domain.internal.data;

import dev.dashboards.domain.data.Row;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scan found, in no order. */
public record Tally(Scan scan, List<Cell> cells) {
    /**
     * One combination of keys.
     *
     * @param values one for each part of the scan. A sum keeps its trailing zeros, which decide an average's digits.
     */
    public record Cell(Row keys, List<@Nullable BigDecimal> values) {}

    public boolean isComplete() {
        return cells.size() <= scan.limit();
    }
}
