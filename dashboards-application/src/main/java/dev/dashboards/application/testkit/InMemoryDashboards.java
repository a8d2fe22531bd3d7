package dev.dashboards.application.testkit;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.testkit.InMemoryState.Entry;
import dev.dashboards.application.testkit.InMemoryState.Version;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.TagCount;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.Resynced;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The dashboards and versions of an {@link InMemoryStore}. */
final class InMemoryDashboards implements DashboardStore {

    private final InMemoryState state;
    private final AtomicLong numbers = new AtomicLong();

    InMemoryDashboards(InMemoryState state) {
        this.state = state;
    }

    @Override
    public long nextNumber() {
        return numbers.incrementAndGet();
    }

    @Override
    public boolean add(Dashboard dashboard, Content baseline) {
        Identity added = dashboard.identity();
        synchronized (state) {
            requireFolder(dashboard);
            boolean isTaken = state.entriesOf(added.tenant())
                    .map(entry -> entry.newest.identity())
                    .anyMatch(other -> other.uid().equals(added.uid())
                            || (added.page() != null && added.page().equals(other.page())));
            return !isTaken && state.entries.putIfAbsent(added.id(), new Entry(dashboard, baseline)) == null;
        }
    }

    @Override
    public Optional<Dashboard> find(String tenant, DashboardRef ref) {
        synchronized (state) {
            return state.entriesOf(tenant)
                    .map(entry -> entry.newest)
                    .filter(dashboard -> isNamed(dashboard.identity(), ref))
                    .findAny();
        }
    }

    @Override
    public Optional<Dashboard> findVersion(String tenant, UUID id, int version) {
        synchronized (state) {
            return state.entry(tenant, id)
                    .flatMap(entry -> Optional.ofNullable(entry.versions.get(version))
                            .map(Version::dashboard)
                            .map(then -> new Dashboard(
                                    then.identity(),
                                    then.origin(),
                                    then.created(),
                                    entry.newest.status(),
                                    then.content(),
                                    then.revision(),
                                    entry.newest.folderUid())));
        }
    }

    @Override
    public List<Revision> revisions(String tenant, UUID id, int highest, int limit) {
        synchronized (state) {
            return state.entry(tenant, id).stream()
                    .flatMap(entry -> entry.versions.headMap(highest, true).descendingMap().values().stream())
                    .limit(limit)
                    .map(version -> version.dashboard().revision())
                    .toList();
        }
    }

    @Override
    public Page<Summary> search(Audience audience, Search search) {
        synchronized (state) {
            Stream<Summary> found = state.visibleTo(audience)
                    .filter(entry -> !search.criteria().starredOnly() || entry.starredBy.contains(audience.subject()))
                    .sorted(InMemoryState.BY_NAME)
                    .map(entry -> entry.newest.summary())
                    .filter(summary -> matches(summary, search));
            return InMemoryState.pageOf(found, search.offset(), search.limit());
        }
    }

    @Override
    public List<TagCount> tags(Audience audience) {
        synchronized (state) {
            return state
                    .visibleTo(audience)
                    .flatMap(entry -> entry.newest.summary().tags().stream().distinct())
                    .collect(Collectors.groupingBy(tag -> tag, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(tag -> new TagCount(tag.getKey(), tag.getValue()))
                    .sorted(Comparator.comparingLong(TagCount::count).reversed())
                    .limit(TagCount.MAX_LISTED)
                    .toList();
        }
    }

    @Override
    public List<PageBinding> pagesOf(String tenant, String subject) {
        synchronized (state) {
            return state.entriesOf(tenant)
                    .flatMap(entry -> Stream.ofNullable(entry.newest.identity().page()))
                    .filter(page -> page.owner() == null || page.owner().equals(subject))
                    .toList();
        }
    }

    @Override
    public Page<Dashboard> grids(Audience audience, List<GridOrder> order, long offset, int limit) {
        Comparator<Dashboard> comparator = Stream.concat(
                        order.stream(), Stream.of(new GridOrder(GridOrder.Key.ID, false)))
                .map(InMemoryDashboards::comparatorOf)
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        synchronized (state) {
            return InMemoryState.pageOf(
                    state.visibleTo(audience).map(entry -> entry.newest).sorted(comparator), offset, limit);
        }
    }

    @Override
    public Optional<Dashboard> update(String tenant, UUID id, int keptVersions, UnaryOperator<Dashboard> change) {
        synchronized (state) {
            return state.entry(tenant, id).map(entry -> {
                Dashboard after = change.apply(entry.newest);
                Version parent = entry.versions.getOrDefault(
                        after.revision().restoredFrom(),
                        entry.versions.lastEntry().getValue());
                return save(entry, after, parent.baseline(), keptVersions);
            });
        }
    }

    @Override
    public Optional<Dashboard> resync(
            String tenant, UUID id, int keptVersions, BiFunction<Dashboard, Content, Resynced> change) {
        synchronized (state) {
            return state.entry(tenant, id).map(entry -> {
                Resynced after = change.apply(
                        entry.newest, entry.versions.lastEntry().getValue().baseline());
                return save(entry, after.dashboard(), after.baseline(), keptVersions);
            });
        }
    }

    @Override
    public boolean delete(String tenant, UUID id, Consumer<Dashboard> guard) {
        synchronized (state) {
            Optional<Entry> found = state.entry(tenant, id);
            found.ifPresent(entry -> {
                guard.accept(entry.newest);
                state.entries.remove(id);
                state.feeds.dashboardChanged(id);
            });
            return found.isPresent();
        }
    }

    private Dashboard save(Entry entry, Dashboard after, Content baseline, int keptVersions) {
        requireFolder(after);
        Dashboard before = entry.newest;
        entry.newest = after;
        if (after.version() != before.version()) {
            entry.versions.put(after.version(), new Version(after, baseline));
            if (keptVersions > 0) {
                entry.versions.keySet().removeIf(version -> version > 1 && version <= after.version() - keptVersions);
            }
        }
        if (!after.equals(before)) {
            state.feeds.dashboardChanged(after.id());
        }
        return after;
    }

    private static boolean isNamed(Identity dashboard, DashboardRef ref) {
        return List.of(
                        DashboardRef.id(dashboard.id()),
                        DashboardRef.uid(dashboard.uid()),
                        DashboardRef.number(dashboard.number()))
                .contains(ref);
    }

    private static boolean matches(Summary summary, Search search) {
        return (search.status() == null || search.status() == summary.status())
                && (search.uids() == null
                        || search.uids().contains(summary.identity().uid()))
                && InMemoryState.fold(summary.name()).contains(InMemoryState.fold(search.text()))
                && summary.tags().containsAll(search.tags())
                && matches(summary, search.criteria());
    }

    private static boolean matches(Summary summary, SearchCriteria criteria) {
        return (criteria.numbers() == null
                        || criteria.numbers().contains(summary.identity().number()))
                && (criteria.folderUids() == null
                        || criteria.folderUids().contains(requireNonNullElse(summary.folderUid(), Folder.GENERAL)))
                && (criteria.definitionName() == null
                        || criteria.definitionName().equals(summary.origin().definitionName()))
                && criteria.words().stream()
                        .allMatch(SearchCriteria.searchTextOf(summary.name(), summary.tags())::contains);
    }

    private void requireFolder(Dashboard dashboard) {
        String uid = dashboard.folderUid();
        if (uid != null && state.folder(dashboard.identity().tenant(), uid).isEmpty()) {
            throw Folder.unknown();
        }
    }

    private static Comparator<Dashboard> comparatorOf(GridOrder order) {
        Comparator<Dashboard> ascending = switch (order.key()) {
            case ID -> Comparator.comparingLong(grid -> grid.identity().number());
            case CREATED_AT -> Comparator.comparing(grid -> grid.created().at());
            case UPDATED_AT ->
                Comparator.comparing(grid -> grid.revision().made().at());
        };
        return order.descending() ? ascending.reversed() : ascending;
    }
}
