package dev.dashboards.application.internal.query.cache;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a request gave, and when its rows were read. */
public final class CachedResult {
    private final ResultValue result;
    private final Instant readAt;
    private final @Nullable Instant dataAsOf;
    private final long bytes;
    private volatile boolean isEvicted;

    public CachedResult(ResultValue result, Instant readAt) {
        this(result, readAt, null);
    }

    public CachedResult(ResultValue result, Instant readAt, @Nullable Instant dataAsOf) {
        this.result = result;
        this.readAt = readAt;
        this.dataAsOf = dataAsOf;
        this.bytes = result.bytes();
    }

    public ResultValue result() {
        return result;
    }

    /** When the copy that answered was read from the source; null if the source answered. */
    public @Nullable Instant dataAsOf() {
        return dataAsOf;
    }

    /** For another request, whose entry in the cache is evicted by itself. */
    public CachedResult copy() {
        return new CachedResult(result, readAt, dataAsOf);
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
