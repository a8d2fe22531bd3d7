package dev.dashboards.jdbi.store;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.TagCount;
import dev.dashboards.domain.internal.capacity.WorkContext;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.Resynced;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The transactions on dashboards. */
record StoredDashboards(
        Database database,
        StorageQuota quota,
        RecentContents recent,
        RecentHeads heads,
        SharedReads<RecentHeads.Wanted, Optional<DashboardHead>> reads)
        implements DashboardStore {

    StoredDashboards(Database database, StorageQuota quota) {
        this(database, quota, new RecentContents(), new RecentHeads(), new SharedReads<>());
    }

    @Override
    public long nextNumber() {
        return database.write(handle -> handle.createQuery("select nextval('dashboards.dashboard_number')")
                .mapTo(long.class)
                .one());
    }

    @Override
    public boolean add(Dashboard dashboard) {
        return insert(dashboard, null);
    }

    @Override
    public boolean add(Dashboard dashboard, Content baseline) {
        return insert(dashboard, baseline);
    }

    private boolean insert(Dashboard dashboard, @Nullable Content baseline) {
        return database.write(handle -> {
            var usage = new StorageUsage(handle, dashboard.identity());
            if (!new DashboardRows(handle, recent).insert(dashboard, usage)) {
                return false;
            }
            if (baseline != null) {
                new BaselineRows(handle).insert(dashboard, 1, baseline, usage);
            }
            usage.save(quota);
            usage.checkDashboards(quota);
            return true;
        });
    }

    /** Long texts are read by each request for itself, since each is charged for them. */
    @Override
    public Optional<Dashboard> find(String tenant, DashboardRef ref) {
        var wanted = new RecentHeads.Wanted(tenant, ref);
        while (true) {
            Optional<DashboardHead> head = reads.read(
                    wanted, () -> database.read(handle -> heads.find(wanted, new DashboardRows(handle, recent))));
            Optional<Dashboard> whole = head.flatMap(found -> found.complete(
                    WorkContext.current(),
                    recent,
                    column -> database.read(handle -> new VersionRows(handle)
                            .text(
                                    found.summary().identity().id(),
                                    found.revision().version(),
                                    column))));
            // Otherwise a writer has pruned the version between the two statements.
            if (head.isEmpty() || whole.isPresent()) {
                return whole;
            }
        }
    }

    @Override
    public Optional<Dashboard> findVersion(String tenant, UUID id, int version) {
        return database.read(handle -> {
            var rows = new DashboardRows(handle, recent);
            return rows.findHead(tenant, DashboardRef.id(id), version)
                    .flatMap(head -> rows.complete(head, WorkContext.current()))
                    .map(found -> new BaselineRows(handle).withOriginOfItsVersion(found));
        });
    }

    @Override
    public List<Revision> revisions(String tenant, UUID id, int highest, int limit) {
        return database.read(handle -> new VersionRows(handle).list(tenant, id, highest, limit));
    }

    @Override
    public Page<Summary> search(Audience audience, Search search) {
        return database.read(handle -> new DashboardSearch(handle, audience, search).run());
    }

    @Override
    public List<TagCount> tags(Audience audience) {
        return database.read(handle -> new SummaryRows(handle).tags(audience));
    }

    @Override
    public List<PageBinding> pagesOf(String tenant, String subject) {
        return database.read(handle -> handle.select("""
                        select page, page_owner from dashboards.dashboard
                        where tenant = ? and coalesce(page_owner, '') in ('', ?) and page is not null
                        """, tenant, subject)
                .map((row, context) -> requireNonNull(SummaryRows.pageOf(row)))
                .list());
    }

    @Override
    public Page<Dashboard> grids(Audience audience, List<GridOrder> order, long offset, int limit) {
        return database.read(handle -> new DashboardRows(handle, recent).list(audience, order, offset, limit));
    }

    @Override
    public Optional<Dashboard> update(String tenant, UUID id, int keptVersions, UnaryOperator<Dashboard> change) {
        return database.write(handle -> new DashboardRows(handle, recent)
                .lock(tenant, id)
                .map(before -> save(handle, before, change.apply(before), keptVersions, usage -> {})));
    }

    @Override
    public Optional<Dashboard> resync(
            String tenant, UUID id, int keptVersions, BiFunction<Dashboard, Content, Resynced> change) {
        return database.write(handle -> new DashboardRows(handle, recent)
                .lock(tenant, id)
                .map(before -> {
                    var baselines = new BaselineRows(handle);
                    Content old = baselines.of(before);
                    Resynced synced = change.apply(before, old);
                    return save(
                            handle,
                            before,
                            synced.dashboard(),
                            keptVersions,
                            usage -> baselines.replace(before, old, synced, usage));
                }));
    }

    private Dashboard save(
            Handle handle, Dashboard before, Dashboard after, int keptVersions, Consumer<StorageUsage> withNewVersion) {
        if (!after.equals(before)) {
            new DashboardRows(handle, recent).update(after);
        }
        if (after.version() != before.version()) {
            var usage = new StorageUsage(handle, after.identity());
            new VersionRows(handle).insert(after, usage).prune(after, keptVersions, usage);
            withNewVersion.accept(usage);
            usage.save(quota);
        }
        return after;
    }

    @Override
    public boolean delete(String tenant, UUID id, Consumer<Dashboard> guard) {
        return database.write(handle -> {
            var rows = new DashboardRows(handle, recent);
            Optional<Dashboard> found = rows.lock(tenant, id);
            found.ifPresent(guard.andThen(rows::delete));
            return found.isPresent();
        });
    }
}
