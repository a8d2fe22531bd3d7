package dev.dashboards.domain.data;

import java.util.List;

/**
 * The answer to a {@link RowsRequest}.
 *
 * @param truncated whether more rows follow
 */
public record Rows(List<Row> all, boolean truncated) {

    public Rows {
        all = List.copyOf(all);
    }
}
