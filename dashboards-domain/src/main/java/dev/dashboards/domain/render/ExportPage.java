package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.Row;
import java.util.List;

/**
 * One stretch of an export that is too long for one request.
 *
 * @param columns those of the first page are written
 * @param hasMore whether another page follows
 */
@Beta
public record ExportPage(List<SheetColumn> columns, List<Row> rows, boolean hasMore) {}
