package dev.dashboards.application.internal.fetch;

import java.time.Instant;

/** What a request gave, and when. */
public final class Answer {
    private final Object value;
    private final Instant readAt;
    private final long bytes;
    private volatile boolean hasLeftCache;

    Answer(Object value, Instant readAt) {
        this.value = value;
        this.readAt = readAt;
        this.bytes = Footprint.of(value);
    }

    public Object value() {
        return value;
    }

    public long bytes() {
        return bytes;
    }

    boolean hasLeftCache() {
        return hasLeftCache;
    }

    void leaveCache() {
        hasLeftCache = true;
    }

    Instant readAt() {
        return readAt;
    }
}
