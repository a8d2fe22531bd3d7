package dev.dashboards.app.backup;

import java.util.List;
import java.util.Map;

/**
 * What an archive holds. An archive is a ZIP file of this as JSON, and of each table as PostgreSQL's {@code COPY} writes it.
 *
 * @param format of the archive; what the tables mean follows from the migrations
 * @param migrations by schema, the checksums of those that had run, in order
 * @param tables each after those that it refers to
 * @param sequences the last value of each that has been used
 */
record Manifest(
        int format,
        String writtenBy,
        String writtenAt,
        Map<String, List<Integer>> migrations,
        List<Part> tables,
        Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    /** A table, by its schema and name. */
    record Part(String table, List<String> columns, long rows) {}

    static String entryOf(String table) {
        return table + ".tsv";
    }
}
