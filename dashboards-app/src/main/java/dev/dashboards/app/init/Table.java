package dev.dashboards.app.init;

import dev.dashboards.domain.query.ColumnType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A table or view as the database describes it.
 *
 * @param sql its name as a statement must spell it
 */
record Table(String schema, String name, String sql, List<Column> columns) {
    /**
     * One of its columns.
     *
     * @param type null if none of ours suits it
     * @param isKey whether it is the whole primary key
     * @param sample its values that are not null, in the table's first rows
     */
    record Column(
            String name,
            String sql,
            String databaseType,
            @Nullable ColumnType type,
            boolean isKey,
            Sample sample) {
        /** Its name's words in lower case, with a space between them. */
        String words() {
            return Names.words(name).toLowerCase(Locale.ROOT);
        }
    }

    /** What some rows show of a column. The first and last values are as text, and null if there is none. */
    record Sample(
            long count,
            long distinct,
            @Nullable String first,
            @Nullable String last) {}
}
