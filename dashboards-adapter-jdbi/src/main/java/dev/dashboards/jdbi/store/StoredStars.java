package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.store.StarStore;
import java.util.Set;
import java.util.UUID;

/** The rows of {@code star}. */
record StoredStars(Database database) implements StarStore {
    @Override
    public void set(Identity dashboard, String subject, boolean isStarred) {
        database.write(handle -> {
            if (!isStarred) {
                handle.execute(
                        "delete from dashboards.star where dashboard_id = ? and subject = ?", dashboard.id(), subject);
            } else if (DashboardRows.hold(handle, dashboard)) {
                handle.execute(
                        "insert into dashboards.star (dashboard_id, subject, tenant) values (?, ?, ?) on conflict do nothing",
                        dashboard.id(),
                        subject,
                        dashboard.tenant());
            }
            return true;
        });
    }

    @Override
    public Set<UUID> starredAmong(String tenant, String subject, Set<UUID> dashboards) {
        return database.read(handle -> handle.createQuery(
                        "select dashboard_id from dashboards.star where tenant = :tenant and subject = :subject and dashboard_id = any(:ids)")
                .bind("tenant", tenant)
                .bind("subject", subject)
                .bindArray("ids", UUID.class, dashboards)
                .mapTo(UUID.class)
                .set());
    }
}
