package dev.dashboards.application.testkit;

import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.store.StarStore;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The stars of an {@link InMemoryStore}. */
record InMemoryStars(InMemoryState state) implements StarStore {
    @Override
    public void set(Identity dashboard, String subject, boolean isStarred) {
        synchronized (state) {
            state.entry(dashboard).ifPresent(entry -> {
                if (isStarred) {
                    entry.starredBy.add(subject);
                } else {
                    entry.starredBy.remove(subject);
                }
            });
        }
    }

    @Override
    public Set<UUID> starredAmong(String tenant, String subject, Set<UUID> dashboards) {
        synchronized (state) {
            return dashboards.stream()
                    .filter(id -> state.entry(tenant, id)
                            .filter(entry -> entry.starredBy.contains(subject))
                            .isPresent())
                    .collect(Collectors.toSet());
        }
    }
}
