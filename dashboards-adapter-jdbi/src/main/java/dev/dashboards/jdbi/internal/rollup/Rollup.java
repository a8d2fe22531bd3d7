package dev.dashboards.jdbi.internal.rollup;

/** A table of partial aggregates in a copy's file. */
public record Rollup(String table, RollupShape shape, long rows) {
    private static final int BYTES_PER_VALUE = 8;

    /** Rather too many, since DuckDB compresses most values. */
    public long estimatedBytes() {
        return rows
                * BYTES_PER_VALUE
                * (shape.groupedColumns().size() + shape.aggregates().size());
    }
}
