package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.store.Resynced;
import org.jdbi.v3.core.Handle;

/** The rows of {@code baseline}. */
record BaselineRows(Handle handle) {
    /** The baseline of a dashboard's newest version. */
    Content of(Dashboard dashboard) {
        return ContentJson.read(
                handle.select(
                                "select coalesce(b.content, " + ChunkRows.textOf("first", "content") + ") " + """
                                from dashboards.dashboard_version v
                                join dashboards.dashboard_version first on first.dashboard_id = v.dashboard_id and first.version = 1
                                left join dashboards.baseline b on b.dashboard_id = v.dashboard_id and b.since = v.baseline
                                where v.dashboard_id = ? and v.version = ?
                                """,
                                dashboard.id(),
                                dashboard.version())
                        .mapTo(String.class)
                        .one(),
                null);
    }

    Dashboard withOriginOfItsVersion(Dashboard dashboard) {
        return handle.select("""
                        select b.definition_version
                        from dashboards.dashboard_version v
                        join dashboards.baseline b on b.dashboard_id = v.dashboard_id and b.since = v.baseline
                        where v.dashboard_id = ? and v.version = ?
                        """, dashboard.id(), dashboard.version())
                .mapTo(String.class)
                .findOne()
                .map(version -> new Dashboard(
                        dashboard.identity(),
                        dashboard.origin().at(version),
                        dashboard.created(),
                        dashboard.status(),
                        dashboard.content(),
                        dashboard.revision()))
                .orElse(dashboard);
    }

    void insert(Dashboard dashboard, int since, Content baseline, StorageUsage usage) {
        handle.select(
                        "insert into dashboards.baseline (dashboard_id, since, definition_version, content) values (?, ?, ?, ?) on conflict do nothing returning octet_length(content)",
                        dashboard.id(),
                        since,
                        dashboard.origin().definitionVersion(),
                        ContentJson.write(baseline))
                .mapTo(long.class)
                .forEach(bytes -> usage.add(
                        new StorageUsage.Entry(dashboard.revision().made().by(), StorageUsage.ROW_BYTES + bytes)));
    }

    /**
     * Makes the newest version's baseline a new one. The first gets its row now, while its definition's version is
     * known.
     */
    void replace(Dashboard before, Content old, Resynced after, StorageUsage usage) {
        Dashboard dashboard = after.dashboard();
        insert(before, 1, old, usage);
        insert(dashboard, dashboard.version(), after.baseline(), usage);
        handle.execute(
                "update dashboards.dashboard_version set baseline = version where dashboard_id = ? and version = ?",
                dashboard.id(),
                dashboard.version());
    }
}
