package dev.dashboards.application.testkit;

import dev.dashboards.domain.store.ChangeFeed;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** The open change feeds of an {@link InMemoryStore}. */
final class InMemoryFeeds {

    private final Set<Feed> open = new HashSet<>();

    synchronized ChangeFeed open() {
        var feed = new Feed();
        open.add(feed);
        return feed;
    }

    synchronized void dashboardChanged(UUID id) {
        open.forEach(feed -> feed.dashboards.add(id));
    }

    synchronized void invalidated() {
        open.forEach(feed -> feed.hasInvalidations = true);
    }

    private final class Feed implements ChangeFeed {
        private final Set<UUID> dashboards = new HashSet<>();
        private boolean hasInvalidations;

        @Override
        public Changes poll() {
            synchronized (InMemoryFeeds.this) {
                var changes = new Changes(dashboards, hasInvalidations);
                dashboards.clear();
                hasInvalidations = false;
                return changes;
            }
        }

        @Override
        public void close() {
            synchronized (InMemoryFeeds.this) {
                open.remove(this);
            }
        }
    }
}
