package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.fault.DashboardsException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Counts what one transaction adds to a tenant's storage and takes from it, and holds the result against the quota. */
final class StorageUsage {
    /** What a row counts beside its texts. */
    static final int ROW_BYTES = 512;

    private static final int APPS_PER_TENANT = 4;

    /** Bytes that count for a caller. */
    record Entry(String subject, long bytes) {
        /** Reads the first two columns. */
        static Entry of(ResultSet row, StatementContext context) throws SQLException {
            return new Entry(row.getString(1), row.getLong(2));
        }
    }

    private final Handle handle;
    private final Identity dashboard;
    private final Map<String, Long> changes = new TreeMap<>();

    StorageUsage(Handle handle, Identity dashboard) {
        this.handle = handle;
        this.dashboard = dashboard;
    }

    StorageUsage add(Entry entry) {
        changes.merge(entry.subject(), entry.bytes(), Long::sum);
        return this;
    }

    StorageUsage remove(Entry entry) {
        return add(new Entry(entry.subject(), -entry.bytes()));
    }

    /** The last step of a transaction. One that frees as much as it takes passes, also over the quota. */
    void save(StorageQuota quota) {
        lock(handle, dashboard.tenant());
        boolean isPersonal = dashboard.page() != null && dashboard.page().owner() != null;
        changes.forEach((subject, bytes) ->
                handle.execute("""
                insert into dashboards.storage_usage as u (dashboard_id, subject, tenant, is_personal, bytes)
                values (?, ?, ?, ?, ?) on conflict (dashboard_id, subject) do update set bytes = u.bytes + excluded.bytes
                """, dashboard.id(), subject, dashboard.tenant(), isPersonal, bytes));
        if (changes.values().stream().mapToLong(Long::longValue).sum() > 0) {
            changes.forEach((subject, bytes) -> {
                if (bytes > 0) {
                    check(quota, subject, isPersonal);
                }
            });
        }
    }

    /** Call it after {@link #save}, which takes the lock, once a dashboard has been inserted. */
    void checkDashboards(StorageQuota quota) {
        if (quota.dashboards > 0
                && (dashboard.page() == null || dashboard.page().owner() == null)
                && handle.select(
                                        "select count(*) from dashboards.dashboard where tenant = ? and page_owner is null",
                                        dashboard.tenant())
                                .mapTo(long.class)
                                .one()
                        > quota.dashboards) {
            throw DashboardsException.ruleViolated(
                    "The quota of " + quota.dashboards + " dashboards for a tenant is used up. Delete some first.");
        }
    }

    /** The last step of a transaction that has made a registration longer. */
    static void checkRegistrations(Handle handle, StorageQuota quota, String tenant, String namespace) {
        lock(handle, tenant);
        String bytes = "sum(" + ROW_BYTES + " + octet_length(document))";
        long[] used = handle.select(
                        "select " + bytes + ", " + bytes
                                + " filter (where namespace = ?) from dashboards.registration where tenant = ?",
                        namespace,
                        tenant)
                .map((row, context) -> new long[] {row.getLong(1), row.getLong(2)})
                .one();
        require(used[1], quota.registrationBytes / APPS_PER_TENANT, "an app's registrations", "Delete some first.");
        require(used[0], quota.registrationBytes, "a tenant's registrations", "Delete some first.");
    }

    private void check(StorageQuota quota, String subject, boolean isPersonal) {
        long[] used = handle.select("""
                        select sum(bytes), sum(bytes) filter (where subject = ?), sum(bytes) filter (where subject = ? and is_personal)
                        from dashboards.storage_usage where tenant = ?
                        """, subject, subject, dashboard.tenant())
                .map((row, context) -> new long[] {row.getLong(1), row.getLong(2), row.getLong(3)})
                .one();
        if (isPersonal) {
            require(used[2], quota.personalBytes, "a caller's personal pages", "Deleting a page frees its history.");
        }
        require(used[1], quota.callerBytes, "a caller", "Deleting a dashboard frees its history.");
        require(used[0], quota.tenantBytes, "a tenant", "Deleting a dashboard frees its history.");
    }

    /** Makes a tenant's writers count one after another, so that each sees what those before it added. */
    static void lock(Handle handle, String tenant) {
        handle.execute("select pg_advisory_xact_lock(hashtext('dashboards.storage_usage'), hashtext(?))", tenant);
    }

    private static void require(long used, long limit, String whose, String advice) {
        if (limit > 0 && used > limit) {
            String size = limit % (1 << 20) == 0 ? (limit >> 20) + " MiB" : limit + " bytes";
            throw DashboardsException.ruleViolated(
                    "The storage quota of " + size + " for " + whose + " is used up. " + advice);
        }
    }
}
