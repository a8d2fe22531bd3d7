package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.WorkContext;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A dashboard as one statement reads it: with its content and document only if they are short.
 *
 * @param shortContent null if either text is long
 */
record DashboardHead(
        Summary summary,
        Stamp created,
        Revision revision,
        @Nullable Content shortContent,
        long contentBytes,
        long documentBytes) {
    /** The driver's bytes, a string that may have two bytes a character, and the strings that are parsed from that. */
    private static final int HEAP_PER_CONTENT_BYTE = 5;

    /** The same, with the copies that giving out a document makes in place of the last. */
    private static final int HEAP_PER_DOCUMENT_BYTE = 6;

    private static final int HEAP_PER_PARSED_BYTE = 2;

    private static final String CONTENT_BYTES = ChunkRows.bytesOf("v", "content");
    private static final String DOCUMENT_BYTES = ChunkRows.bytesOf("v", "document");
    private static final String IS_SHORT =
            CONTENT_BYTES + " <= " + ChunkRows.MAX_INLINE + " and " + DOCUMENT_BYTES + " <= " + ChunkRows.MAX_INLINE;

    /** What {@link #of} reads from {@code dashboard} as {@code d} and {@code dashboard_version} as {@code v}. */
    static final String COLUMNS = SummaryRows.COLUMNS + ", d.created_by, d.created_at, case when " + IS_SHORT
            + " then v.content end as content, case when " + IS_SHORT
            + " then v.document end as document, " + CONTENT_BYTES + " as content_bytes, " + DOCUMENT_BYTES
            + " as document_bytes, " + VersionRows.REVISION;

    static DashboardHead of(ResultSet row, RecentContents recent) throws SQLException {
        Summary summary = SummaryRows.summaryOf(row);
        String content = row.getString("content");
        return new DashboardHead(
                summary,
                Columns.stamp(row, "created"),
                VersionRows.revisionOf(row),
                content == null ? null : recent.read(summary.identity().id(), content, row.getString("document")),
                row.getLong("content_bytes"),
                row.getLong("document_bytes"));
    }

    /**
     * Charges the request for the whole dashboard, and reads what is missing.
     *
     * @param texts reads this version's {@code content} or {@code document}
     * @return empty if the version has been deleted meanwhile
     */
    Optional<Dashboard> complete(WorkContext work, RecentContents recent, Function<String, Optional<String>> texts) {
        MemoryAccount memory = work.memory();
        memory.assignTo(summary.identity().tenant());
        boolean withDocument = work.needsDocuments() && documentBytes > 0;
        Object key = List.of(summary.identity().id(), revision.version());
        Content known = shortContent != null || withDocument ? shortContent : recent.stillInUse(key);
        if (known != null) {
            memory.addUpToLimit(HEAP_PER_PARSED_BYTE * contentBytes);
            return Optional.of(with(known));
        }
        memory.addUpToLimit(
                HEAP_PER_CONTENT_BYTE * contentBytes + (withDocument ? HEAP_PER_DOCUMENT_BYTE * documentBytes : 0));
        return texts.apply("content")
                .flatMap(content -> withDocument
                        ? texts.apply("document").map(document -> ContentJson.read(content, document))
                        : Optional.of(recent.share(key, ContentJson.read(content, null))))
                .map(this::with);
    }

    private Dashboard with(Content content) {
        return new Dashboard(
                summary.identity(),
                summary.origin(),
                created,
                summary.status(),
                content,
                revision,
                summary.folderUid());
    }
}
