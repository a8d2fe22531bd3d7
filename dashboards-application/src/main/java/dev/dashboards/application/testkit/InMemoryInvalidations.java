package dev.dashboards.application.testkit;

import dev.dashboards.domain.store.InvalidationStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The invalidation log of an {@link InMemoryStore}. */
final class InMemoryInvalidations implements InvalidationStore {

    private final InMemoryFeeds feeds;
    private final List<Invalidation> log = new ArrayList<>();
    private long lastSerial;

    InMemoryInvalidations(InMemoryFeeds feeds) {
        this.feeds = feeds;
    }

    @Override
    public synchronized Invalidation add(String query, @Nullable String tenant) {
        var added = new Invalidation(query, tenant, ++lastSerial);
        log.removeIf(earlier -> earlier.query().equals(query) && Objects.equals(earlier.tenant(), tenant));
        log.add(added);
        feeds.invalidated();
        return added;
    }

    @Override
    public synchronized long lastSerial() {
        return lastSerial;
    }

    @Override
    public synchronized List<Invalidation> after(long serial) {
        return log.stream()
                .filter(invalidation -> invalidation.serial() > serial)
                .toList();
    }
}
