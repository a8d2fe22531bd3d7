package dev.dashboards.renderers;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws a table from.
 *
 * @param totalRowCount of rows, or of groups if it has measures
 * @param sort names no column that is not shown
 * @param totals one more row, with null for each key; null unless the config asks for it
 * @param links for each row, the targets by their column's name; empty if the config has none
 */
record TableSnapshot(
        List<Heading> columns,
        List<Map<String, @Nullable Object>> rows,
        long totalRowCount,
        int page,
        int pageSize,
        List<String> sort,
        @Nullable Map<String, @Nullable Object> totals,
        List<CellRule> rules,
        List<Map<String, String>> links) {}
