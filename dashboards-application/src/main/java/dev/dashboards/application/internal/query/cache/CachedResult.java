package dev.dashboards.application.internal.query.cache;

import java.time.Instant;

/** What a request gave, and when. */
public final class CachedResult {
    private final Object value;
    private final Instant readAt;
    private final long bytes;
    private volatile boolean hasLeftCache;

    public CachedResult(Object value, Instant readAt) {
        this.value = value;
        this.readAt = readAt;
        this.bytes = HeapSize.of(value);
    }

    public Object value() {
        return value;
    }

    public long bytes() {
        return bytes;
    }

    public boolean hasLeftCache() {
        return hasLeftCache;
    }

    public void leaveCache() {
        hasLeftCache = true;
    }

    public Instant readAt() {
        return readAt;
    }
}
