package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.Faults;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;

/** Whole dashboards: a row of {@code dashboard} with the row of {@code dashboard_version} that it points at. */
record DashboardRows(Handle handle) {

    Optional<Dashboard> find(String tenant, DashboardRef ref) {
        if (ref.value() instanceof String uid && !Faults.isStorable(uid)) {
            return Optional.empty();
        }
        String column = ref instanceof DashboardRef.ById ? "id" : ref instanceof DashboardRef.ByUid ? "uid" : "number";
        return handle.createQuery("""
                        select d.*, v.message, v.restored_from, v.content
                        from dashboards.dashboard d
                        join dashboards.dashboard_version v on v.dashboard_id = d.id and v.version = d.version
                        where d.tenant = :tenant and d.""" + column + " = :value")
                .bind("tenant", tenant)
                .bind("value", ref.value())
                .map((row, context) -> dashboardOf(row))
                .findOne();
    }

    /** Waits for other writers, then reads. One joined statement would pair the new row with the old snapshot. */
    Optional<Dashboard> lock(String tenant, UUID id) {
        return handle.createQuery(
                        "select id from dashboards.dashboard where tenant = :tenant and id = :id for no key update")
                .bind("tenant", tenant)
                .bind("id", id)
                .mapTo(UUID.class)
                .findOne()
                .flatMap(locked -> find(tenant, DashboardRef.id(locked)));
    }

    Dashboard insert(Dashboard dashboard) {
        Identity identity = dashboard.identity();
        Origin origin = dashboard.origin();
        withState("""
                        insert into dashboards.dashboard (
                          id, number, tenant, uid, category, is_system, definition_name, definition_version,
                          created_by, created_at, status, version, name, widget_count, updated_by, updated_at)
                        values (
                          :id, :number, :tenant, :uid, :category, :isSystem, :definitionName, :definitionVersion,
                          :createdBy, :createdAt, :status, :version, :name, :widgetCount, :updatedBy, :updatedAt)
                        """, dashboard)
                .bind("number", identity.number())
                .bind("tenant", identity.tenant())
                .bind("uid", identity.uid())
                .bind("category", origin.category().name())
                .bind("isSystem", origin.isSystem())
                .bind("definitionName", origin.definitionName())
                .bind("definitionVersion", origin.definitionVersion())
                .bind("createdBy", dashboard.created().by())
                .bind("createdAt", Columns.timestamp(dashboard.created().at()))
                .execute();
        insertVersion(dashboard);
        return dashboard;
    }

    Dashboard update(Dashboard before, Dashboard after) {
        if (after.version() != before.version()) {
            insertVersion(after);
        }
        if (!after.equals(before)) {
            withState("""
                            update dashboards.dashboard
                            set status = :status, version = :version, name = :name, widget_count = :widgetCount,
                              updated_by = :updatedBy, updated_at = :updatedAt
                            where id = :id
                            """, after).execute();
        }
        return after;
    }

    void delete(Dashboard dashboard) {
        handle.execute("delete from dashboards.dashboard where id = ?", dashboard.id());
    }

    private Update withState(String sql, Dashboard dashboard) {
        Summary summary = dashboard.summary();
        return handle.createUpdate(sql)
                .bind("id", dashboard.id())
                .bind("status", summary.status().name())
                .bind("version", summary.version())
                .bind("name", summary.name())
                .bind("widgetCount", summary.widgetCount())
                .bind("updatedBy", summary.updated().by())
                .bind("updatedAt", Columns.timestamp(summary.updated().at()));
    }

    private void insertVersion(Dashboard dashboard) {
        Revision revision = dashboard.revision();
        handle.createUpdate("""
                        insert into dashboards.dashboard_version
                          (dashboard_id, version, created_by, created_at, message, restored_from, content)
                        values (:id, :version, :by, :at, :message, :restoredFrom, :content)
                        """)
                .bind("id", dashboard.id())
                .bind("version", revision.version())
                .bind("by", revision.made().by())
                .bind("at", Columns.timestamp(revision.made().at()))
                .bind("message", revision.message())
                .bind("restoredFrom", revision.restoredFrom())
                .bind("content", ContentJson.write(dashboard.content()))
                .execute();
    }

    private static Dashboard dashboardOf(ResultSet row) throws SQLException {
        Summary summary = SummaryRows.summaryOf(row);
        return new Dashboard(
                summary.identity(),
                summary.origin(),
                Columns.stamp(row, "created"),
                summary.status(),
                ContentJson.read(row.getString("content")),
                new Revision(
                        summary.version(), summary.updated(), row.getString("message"), row.getInt("restored_from")));
    }
}
