package dev.dashboards.jdbi.internal.copyfile;

/** What all copies of one library may take together. */
public record CopyLimits(long memoryBytes, long diskBytes, int threads) {
    /** DuckDB does not count all that it allocates, so it is told less than it may have. */
    long duckDbBytes() {
        return memoryBytes * 6 / 10;
    }

    /** How many bytes of rows are sorted at a time. */
    public long batchBytes() {
        return duckDbBytes() / 4;
    }
}
