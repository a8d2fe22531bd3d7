package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scan found, in any order. Without keys it has one cell, even over no rows. */
@Beta
public record ScanResult(Scan scan, List<Cell> cells) {
    /**
     * One combination of keys that has rows.
     *
     * @param keys of the Java types that the keys' {@link Dimension#type} names; numbers have no trailing zeros
     * @param values one for each aggregate; it may be null if no row passed its conditions
     */
    public record Cell(Row keys, List<@Nullable BigDecimal> values) {}

    /** False if it has more cells than the scan's limit, in which case some may be missing. */
    public boolean isComplete() {
        return cells.size() <= scan.limit();
    }
}
