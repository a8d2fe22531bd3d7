package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Revision;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** The rows of {@code dashboard_version}. */
record VersionRows(Handle handle) {

    /**
     * What {@link #revisionOf} reads from the table as {@code v}, under names that the dashboard's row does not have.
     */
    static final String REVISION =
            "v.version as revision, v.created_by as made_by, v.created_at as made_at, v.message, v.restored_from";

    private static final int UNCOUNTED_REVISIONS = 100;

    private static final String USAGE = " returning created_by, " + StorageUsage.ROW_BYTES + """
             + octet_length(message) + coalesce(octet_length(content), 0) + coalesce(octet_length(document), 0)
             + 16 * coalesce(cardinality(content_chunks || document_chunks), 0)""";

    /** It has the baseline of the version that it follows or brings back. */
    VersionRows insert(Dashboard dashboard, StorageUsage usage) {
        Revision revision = dashboard.revision();
        Document document = dashboard.content().document();
        Query insert = handle.createQuery("""
                        insert into dashboards.dashboard_version (
                          dashboard_id, version, created_by, created_at, message, restored_from,
                          content, content_chunks, content_bytes, document, document_chunks, document_bytes, baseline)
                        values (
                          :id, :version, :by, :at, :message, :restoredFrom,
                          :content, nullif(:contentChunks, '{}'), :contentBytes, :document, nullif(:documentChunks, '{}'), :documentBytes,
                          coalesce((
                            select baseline from dashboards.dashboard_version
                            where dashboard_id = :id and version = coalesce(nullif(:restoredFrom, 0), :version - 1)), 1))
                        """ + USAGE)
                .bind("id", dashboard.id())
                .bind("version", revision.version())
                .bind("by", revision.made().by())
                .bind("at", Columns.timestamp(revision.made().at()))
                .bind("message", revision.message())
                .bind("restoredFrom", revision.restoredFrom());
        var chunks = new ChunkRows(handle, dashboard.id(), usage);
        bindText(insert, "content", ContentJson.write(dashboard.content()), chunks, revision);
        bindText(insert, "document", document == null ? null : document.json(), chunks, revision);
        usage.add(insert.map(StorageUsage.Entry::of).one());
        return this;
    }

    private static void bindText(Query insert, String name, @Nullable String text, ChunkRows rows, Revision revision) {
        List<Chunks.Chunk> chunks = text == null || text.length() <= ChunkRows.MAX_INLINE
                ? List.of()
                : rows.store(text, revision.made().by());
        Integer bytes = chunks.isEmpty()
                ? null
                : chunks.stream().mapToInt(Chunks.Chunk::bytes).sum();
        insert.bind(name, chunks.isEmpty() ? text : null)
                .bindArray(name + "Chunks", UUID.class, ChunkRows.digestsOf(chunks))
                .bind(name + "Bytes", bytes);
    }

    void prune(Dashboard dashboard, int keptVersions, StorageUsage usage) {
        if (keptVersions > 0) {
            List<StorageUsage.Entry> pruned = handle.select(
                            "delete from dashboards.dashboard_version where dashboard_id = ? and version between 2 and ?"
                                    + USAGE,
                            dashboard.id(),
                            dashboard.version() - keptVersions)
                    .map(StorageUsage.Entry::of)
                    .list();
            pruned.forEach(usage::remove);
            if (!pruned.isEmpty()) {
                new ChunkRows(handle, dashboard.id(), usage).deleteUnused();
            }
        }
    }

    /** A version's {@code content} or {@code document}. Empty if the version has been deleted. */
    Optional<String> text(UUID id, int version, String column) {
        return handle.select(
                        "select " + ChunkRows.textOf("v", column)
                                + " from dashboards.dashboard_version v where v.dashboard_id = ? and v.version = ?",
                        id,
                        version)
                .mapTo(String.class)
                .findOne();
    }

    /**
     * Versions have no gaps but where they were pruned, above the first. Naming the range keeps the read short even
     * when stale statistics make PostgreSQL sort.
     */
    List<Revision> list(String tenant, UUID id, int highest, int limit) {
        String select = "select " + REVISION + """

                        from dashboards.dashboard_version v
                        where v.dashboard_id = :id and v.version <= :highest and v.version > (
                          select least(version, :highest) - :limit from dashboards.dashboard where tenant = :tenant and id = :id)
                        union
                        select\s""" + REVISION + """

                        from dashboards.dashboard_version v join dashboards.dashboard d on d.id = v.dashboard_id
                        where d.tenant = :tenant and d.id = :id and v.version = 1
                        order by revision desc limit :limit
                        """;
        Function<String, Query> bound = sql -> handle.createQuery(sql)
                .bind("tenant", tenant)
                .bind("id", id)
                .bind("highest", highest)
                .bind("limit", limit);
        if (limit > UNCOUNTED_REVISIONS) {
            ListMemory.reserve(bound, select, "octet_length(message)");
        }
        return bound.apply(select).map((row, context) -> revisionOf(row)).list();
    }

    static Revision revisionOf(ResultSet row) throws SQLException {
        return new Revision(
                row.getInt("revision"),
                Columns.stamp(row, "made"),
                row.getString("message"),
                row.getInt("restored_from"));
    }
}
