package dev.dashboards.jdbi.store;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.WorkContext;
import dev.dashboards.domain.store.Audience;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.Update;
import org.jspecify.annotations.Nullable;

/** Whole dashboards: a row of {@code dashboard} with one row of {@code dashboard_version}. */
record DashboardRows(Handle handle, RecentContents recent) {

    private static final String JOINED = "select " + DashboardHead.COLUMNS
            + " from dashboards.dashboard d join dashboards.dashboard_version v on v.dashboard_id = d.id where ";

    private static final String SUMMARY =
            "select " + SummaryRows.COLUMNS + " from dashboards.dashboard d where d.id = ?";

    /** Whether the dashboard still exists, and is as the summary says. */
    boolean isCurrent(Summary summary) {
        return handle.select(SUMMARY, summary.identity().id())
                .map((row, context) -> SummaryRows.summaryOf(row))
                .findOne()
                .filter(summary::equals)
                .isPresent();
    }

    /** A null version is the newest. */
    Optional<DashboardHead> findHead(String tenant, DashboardRef ref, @Nullable Integer version) {
        if (ref.value() instanceof String uid && !Faults.isStorable(uid)) {
            return Optional.empty();
        }
        String column = ref instanceof DashboardRef.ById ? "id" : ref instanceof DashboardRef.ByUid ? "uid" : "number";
        return handle.createQuery(JOINED + "v.version = coalesce(:version, d.version) and d.tenant = :tenant and d."
                        + column + " = :value")
                .bind("tenant", tenant)
                .bind("value", ref.value())
                .bind("version", version)
                .map((row, context) -> DashboardHead.of(row, recent))
                .findOne();
    }

    /** Empty if its version has been deleted meanwhile. */
    Optional<Dashboard> complete(DashboardHead head, WorkContext work) {
        return head.complete(
                work,
                recent,
                column -> new VersionRows(handle)
                        .text(head.summary().identity().id(), head.revision().version(), column));
    }

    Page<Dashboard> list(Audience audience, List<GridOrder> order, long offset, int limit) {
        String keys = order.stream()
                .distinct()
                .map(sort -> columnOf(sort.key()) + (sort.descending() ? " desc, " : ", "))
                .collect(joining());
        var summaries = new SummaryRows(handle);
        String select = JOINED + "v.version = d.version and " + SummaryRows.VISIBLE + " order by " + keys
                + "d.number limit :limit offset :offset";
        Function<String, Query> bound =
                sql -> summaries.visibleTo(audience, sql).bind("limit", limit).bind("offset", offset);
        ListMemory.reserve(bound, select, "content_bytes + coalesce(octet_length(document), 0) + " + ListMemory.TAGS);
        WorkContext chargedAlready = WorkContext.of(MemoryAccount.unlimited()).withoutDocuments();
        List<Dashboard> items = bound.apply(select).map((row, context) -> DashboardHead.of(row, recent)).list().stream()
                .flatMap(head -> complete(head, chargedAlready)
                        .or(() -> findHead(
                                        audience.tenant(),
                                        DashboardRef.id(
                                                head.summary().identity().id()),
                                        null)
                                .flatMap(newer -> complete(newer, chargedAlready)))
                        .stream())
                .toList();
        return new Page<>(
                items,
                summaries
                        .visibleTo(audience, "select count(*) from dashboards.dashboard d where " + SummaryRows.VISIBLE)
                        .mapTo(long.class)
                        .one());
    }

    /** Waits for other writers, then reads. One joined statement would pair the new row with the old snapshot. */
    Optional<Dashboard> lock(String tenant, UUID id) {
        return handle.createQuery(
                        "select id from dashboards.dashboard where tenant = :tenant and id = :id for no key update")
                .bind("tenant", tenant)
                .bind("id", id)
                .mapTo(UUID.class)
                .findOne()
                .flatMap(locked -> findHead(tenant, DashboardRef.id(locked), null))
                .flatMap(head ->
                        complete(head, WorkContext.of(WorkContext.current().memory())));
    }

    /** Keeps a dashboard from being deleted until the transaction ends; false if it is gone already. */
    static boolean hold(Handle handle, Identity dashboard) {
        return handle.select("select id from dashboards.dashboard where id = ? for key share", dashboard.id())
                .mapTo(UUID.class)
                .findOne()
                .isPresent();
    }

    boolean insert(Dashboard dashboard, StorageUsage usage) {
        Identity identity = dashboard.identity();
        Origin origin = dashboard.origin();
        Update insert = withState("""
                        insert into dashboards.dashboard (
                          id, number, tenant, uid, page, page_owner,
                          category, is_system, definition_name, definition_version, created_by,
                          created_at, status, version, name, folded_name, tags, widget_count, updated_by, updated_at,
                          folder_uid, search_text, is_indexed)
                        values (
                          :id, :number, :tenant, :uid, :page, :pageOwner,
                          :category, :isSystem, :definitionName, :definitionVersion, :createdBy,
                          :createdAt, :status, :version, :name, :foldedName, :tags, :widgetCount, :updatedBy, :updatedAt,
                          :folderUid, :searchText, :isIndexed)
                        on conflict do nothing
                        """, dashboard)
                .bind("number", identity.number())
                .bind("tenant", identity.tenant())
                .bind("uid", identity.uid())
                .bind("page", identity.page() == null ? null : identity.page().path())
                .bind(
                        "pageOwner",
                        identity.page() == null ? null : identity.page().owner())
                .bind("category", origin.category().name())
                .bind("isSystem", origin.isSystem())
                .bind("definitionName", origin.definitionName())
                .bind("createdBy", dashboard.created().by())
                .bind("createdAt", Columns.timestamp(dashboard.created().at()));
        int inserted = StoredFolders.referringToFolder(insert);
        if (inserted > 0) {
            new VersionRows(handle).insert(dashboard, usage);
        }
        return inserted > 0;
    }

    void update(Dashboard dashboard) {
        StoredFolders.referringToFolder(withState("""
                update dashboards.dashboard
                        set status = :status, version = :version, name = :name, folded_name = :foldedName, tags = :tags,
                          widget_count = :widgetCount, updated_by = :updatedBy, updated_at = :updatedAt,
                    definition_version = :definitionVersion, folder_uid = :folderUid,
                  search_text = :searchText, is_indexed = :isIndexed
                where id = :id
                """, dashboard));
        Notifications.dashboardChanged(handle, dashboard.id());
    }

    void delete(Dashboard dashboard) {
        handle.execute("delete from dashboards.dashboard where id = ?", dashboard.id());
        Notifications.dashboardChanged(handle, dashboard.id());
    }

    private Update withState(String sql, Dashboard dashboard) {
        Summary summary = dashboard.summary();
        return SearchTexts.bind(handle.createUpdate(sql), summary)
                .bind("id", dashboard.id())
                .bind("folderUid", dashboard.folderUid())
                .bind("definitionVersion", summary.origin().definitionVersion())
                .bind("status", summary.status().name())
                .bind("version", summary.version())
                .bind("name", summary.name())
                .bind("foldedName", Columns.folded(summary.name()))
                .bindArray("tags", String.class, summary.tags())
                .bind("widgetCount", summary.widgetCount())
                .bind("updatedBy", summary.updated().by())
                .bind("updatedAt", Columns.timestamp(summary.updated().at()));
    }

    private static String columnOf(GridOrder.Key key) {
        return switch (key) {
            case ID -> "d.number";
            case CREATED_AT -> "d.created_at";
            case UPDATED_AT -> "d.updated_at";
        };
    }
}
