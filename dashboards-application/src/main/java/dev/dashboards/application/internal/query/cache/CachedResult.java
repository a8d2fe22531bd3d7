package dev.dashboards.application.internal.query.cache;

import java.time.Instant;

/** What a request gave, and when its rows were read. */
public final class CachedResult {
    private final ResultValue result;
    private final Instant readAt;
    private final long bytes;
    private volatile boolean isEvicted;

    public CachedResult(ResultValue result, Instant readAt) {
        this.result = result;
        this.readAt = readAt;
        this.bytes = result.bytes();
    }

    public ResultValue result() {
        return result;
    }

    public long bytes() {
        return bytes;
    }

    boolean isEvicted() {
        return isEvicted;
    }

    void markEvicted() {
        isEvicted = true;
    }

    Instant readAt() {
        return readAt;
    }
}
