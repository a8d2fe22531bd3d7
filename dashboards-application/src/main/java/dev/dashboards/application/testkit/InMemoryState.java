package dev.dashboards.application.testkit;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.store.Audience;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dashboards of an {@link InMemoryStore}, each with all that is deleted with it. Hold its monitor to use it. */
final class InMemoryState {

    /** A dashboard as it was at one version. */
    record Version(Dashboard dashboard, Content baseline) {}

    /** One dashboard. */
    static final class Entry {
        final NavigableMap<Integer, Version> versions = new TreeMap<>();
        final Map<Long, Annotation> annotations = new HashMap<>();
        final Set<String> starredBy = new HashSet<>();
        Dashboard newest;

        @Nullable
        Share share;

        Entry(Dashboard dashboard, Content baseline) {
            newest = dashboard;
            versions.put(dashboard.version(), new Version(dashboard, baseline));
        }
    }

    static final Comparator<String> IGNORING_CASE =
            Comparator.comparing(text -> fold(text).codePoints().toArray(), Arrays::compare);

    static final Comparator<Entry> BY_NAME = Comparator.<Entry, String>comparing(
                    entry -> entry.newest.content().name(), IGNORING_CASE)
            .thenComparingLong(entry -> entry.newest.identity().number());

    final Map<UUID, Entry> entries = new HashMap<>();
    final List<Folder> folders = new ArrayList<>();
    final InMemoryFeeds feeds = new InMemoryFeeds();

    Optional<Entry> entry(String tenant, UUID id) {
        return Optional.ofNullable(entries.get(id))
                .filter(entry -> entry.newest.identity().tenant().equals(tenant));
    }

    Optional<Entry> entry(Identity dashboard) {
        return entry(dashboard.tenant(), dashboard.id());
    }

    Optional<Folder> folder(String tenant, String uid) {
        return folders.stream()
                .filter(folder -> folder.tenant().equals(tenant) && folder.uid().equals(uid))
                .findAny();
    }

    Stream<Entry> entriesOf(String tenant) {
        return entries.values().stream()
                .filter(entry -> entry.newest.identity().tenant().equals(tenant));
    }

    Stream<Entry> visibleTo(Audience audience) {
        return entries.values().stream().filter(entry -> audience.includes(entry.newest.identity()));
    }

    /** Folds case as the PostgreSQL store does, so that a host's tests see the order that its users will. */
    static String fold(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }

    static <T> Page<T> pageOf(Stream<T> ordered, long offset, int limit) {
        List<T> all = ordered.toList();
        return new Page<>(all.stream().skip(offset).limit(limit).toList(), all.size());
    }
}
