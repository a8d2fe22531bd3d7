package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Revision;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The rows of {@code dashboard_version}. */
record VersionRows(Handle handle) {

    /** What {@link #revisionOf} reads from the table as {@code v}, under names that the dashboard's row does not have. */
    static final String REVISION =
            "v.version as revision, v.created_by as made_by, v.created_at as made_at, v.message, v.restored_from";

    /** It has the baseline of the version that it follows or brings back. */
    VersionRows insert(Dashboard dashboard) {
        Revision revision = dashboard.revision();
        Document document = dashboard.content().document();
        handle.createUpdate("""
                        insert into dashboards.dashboard_version
                          (dashboard_id, version, created_by, created_at, message, restored_from, content, document, baseline)
                        values (:id, :version, :by, :at, :message, :restoredFrom, :content, :document, coalesce((
                            select baseline from dashboards.dashboard_version
                            where dashboard_id = :id and version = coalesce(nullif(:restoredFrom, 0), :version - 1)), 1))
                        """)
                .bind("id", dashboard.id())
                .bind("version", revision.version())
                .bind("by", revision.made().by())
                .bind("at", Columns.timestamp(revision.made().at()))
                .bind("message", revision.message())
                .bind("restoredFrom", revision.restoredFrom())
                .bind("content", ContentJson.write(dashboard.content()))
                .bind("document", document == null ? null : document.json())
                .execute();
        return this;
    }

    void prune(Dashboard dashboard, int keptVersions) {
        if (keptVersions > 0) {
            handle.execute(
                    "delete from dashboards.dashboard_version where dashboard_id = ? and version between 2 and ?",
                    dashboard.id(),
                    dashboard.version() - keptVersions);
        }
    }

    /**
     * Versions have no gaps but where they were pruned, above the first. Naming the range keeps the read short even
     * when stale statistics make PostgreSQL sort.
     */
    List<Revision> list(String tenant, UUID id, int highest, int limit) {
        return handle.createQuery("select " + REVISION + """

                        from dashboards.dashboard_version v
                        where v.dashboard_id = :id and v.version <= :highest and v.version > (
                          select least(version, :highest) - :limit from dashboards.dashboard where tenant = :tenant and id = :id)
                        union
                        select\s""" + REVISION + """

                        from dashboards.dashboard_version v join dashboards.dashboard d on d.id = v.dashboard_id
                        where d.tenant = :tenant and d.id = :id and v.version = 1
                        order by revision desc limit :limit
                        """)
                .bind("tenant", tenant)
                .bind("id", id)
                .bind("highest", highest)
                .bind("limit", limit)
                .map((row, context) -> revisionOf(row))
                .list();
    }

    static Revision revisionOf(ResultSet row) throws SQLException {
        return new Revision(
                row.getInt("revision"),
                Columns.stamp(row, "made"),
                row.getString("message"),
                row.getInt("restored_from"));
    }
}
