package dev.dashboards.jdbi.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The rows of {@code chunk}, for one dashboard whose row is locked. */
record ChunkRows(Handle handle, UUID dashboard, StorageUsage usage) {
    /** A longer text is stored in chunks, and read only once there is memory for it. */
    static final int MAX_INLINE = 16_000;

    private static final int CHUNKS_PER_STATEMENT = 32;
    private static final String USAGE = "returning created_by, " + StorageUsage.ROW_BYTES + " + octet_length(text)";

    /**
     * The SQL for the {@code content} or {@code document} of a row of {@code dashboard_version}, however it is stored.
     */
    static String textOf(String row, String column) {
        return """
                coalesce(ROW.COLUMN, (
                  select string_agg((select text from dashboards.chunk c where c.dashboard_id = ROW.dashboard_id and c.digest = part.digest), '' order by n)
                  from unnest(ROW.COLUMN_chunks) with ordinality as part (digest, n)))""".replace("ROW", row).replace("COLUMN", column);
    }

    /** The SQL for that text's length in bytes, which does not read it. */
    static String bytesOf(String row, String column) {
        return "coalesce(ROW.COLUMN_bytes, octet_length(ROW.COLUMN), 0)"
                .replace("ROW", row)
                .replace("COLUMN", column);
    }

    /** Stores those chunks of a text that the dashboard does not have yet, and returns all. */
    List<Chunks.Chunk> store(String text, String author) {
        List<Chunks.Chunk> chunks = Chunks.of(text);
        Set<UUID> known = new HashSet<>(handle.createQuery(
                        "select digest from dashboards.chunk where dashboard_id = :id and digest = any(:digests)")
                .bind("id", dashboard)
                .bindArray("digests", UUID.class, digestsOf(chunks))
                .mapTo(UUID.class)
                .list());
        List<Chunks.Chunk> missing =
                chunks.stream().filter(chunk -> known.add(chunk.digest())).toList();
        for (int i = 0; i < missing.size(); i += CHUNKS_PER_STATEMENT) {
            List<Chunks.Chunk> some = missing.subList(i, Math.min(i + CHUNKS_PER_STATEMENT, missing.size()));
            handle.createQuery("""
                            insert into dashboards.chunk (dashboard_id, digest, text, created_by)
                            select :id, digest, text, :author from unnest(:digests, :texts) as added (digest, text)
                            """ + USAGE)
                    .bind("id", dashboard)
                    .bind("author", author)
                    .bindArray("digests", UUID.class, digestsOf(some))
                    .bindArray(
                            "texts",
                            String.class,
                            some.stream()
                                    .map(chunk -> text.substring(chunk.from(), chunk.to()))
                                    .toList())
                    .map(StorageUsage.Entry::of)
                    .forEach(usage::add);
        }
        return chunks;
    }

    void deleteUnused() {
        handle.createQuery("""
                        delete from dashboards.chunk where dashboard_id = :id and digest in (
                          select digest from dashboards.chunk where dashboard_id = :id
                          except
                          select unnest(content_chunks || document_chunks) from dashboards.dashboard_version where dashboard_id = :id)
                        """ + USAGE)
                .bind("id", dashboard)
                .map(StorageUsage.Entry::of)
                .forEach(usage::remove);
    }

    static List<UUID> digestsOf(List<Chunks.Chunk> chunks) {
        return chunks.stream().map(Chunks.Chunk::digest).toList();
    }
}
