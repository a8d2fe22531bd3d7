package dev.dashboards.http.internal.stream;

import dev.dashboards.application.DashboardView;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.http.internal.exchange.Capacity;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Charges for the large dashboards that streams keep in memory. All streams of one version share one copy. */
final class StreamMemory {
    /** A dashboard below this size takes no more than a stream's own buffers, and is not counted. */
    private static final int UNCOUNTED_BYTES = 32 << 10;

    private record Held(int streams, Runnable release) {}

    private final Map<Object, Held> byVersion = new ConcurrentHashMap<>();

    /** Reserves the memory. Returns an action that the stream must run when it ends. */
    Runnable hold(DashboardView view, Capacity capacity) {
        long bytes = view.detail().widgets().stream()
                .mapToLong(widget -> widget.spec().configJson().length())
                .sum();
        if (bytes <= UNCOUNTED_BYTES) {
            return () -> {};
        }
        Identity identity = view.summary().identity();
        Object key = List.of(identity.id(), view.summary().version());
        byVersion.compute(
                key,
                (same, held) -> held == null
                        ? new Held(1, capacity.holdForStream(identity.tenant(), bytes))
                        : new Held(held.streams() + 1, held.release()));
        return () -> byVersion.computeIfPresent(key, (same, held) -> {
            if (held.streams() > 1) {
                return new Held(held.streams() - 1, held.release());
            }
            held.release().run();
            return null;
        });
    }
}
