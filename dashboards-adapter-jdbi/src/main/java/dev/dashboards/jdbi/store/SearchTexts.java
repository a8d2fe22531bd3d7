package dev.dashboards.jdbi.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Summary;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;

/** The columns by which a search finds words. */
final class SearchTexts {
    private static final int BATCH = 100;

    /** An index entry holds about 2,700 bytes, and the tenant may take 1,020 of them. */
    private static final int MAX_INDEXED_BYTES = 1_000;

    private SearchTexts() {}

    /** Binds {@code searchText} and {@code isIndexed}. */
    static Update bind(Update statement, Summary dashboard) {
        String text = SearchCriteria.searchTextOf(dashboard.name(), dashboard.tags());
        boolean isShort = text.length() <= MAX_INDEXED_BYTES
                && (text + Columns.folded(dashboard.name())).getBytes(UTF_8).length <= MAX_INDEXED_BYTES;
        return statement
                .bind("searchText", text)
                .bind("isIndexed", isShort && dashboard.identity().page() == null);
    }

    /** Fills them for the dashboards that were stored before they existed. */
    static void fillIn(Database database) {
        // It looks first, so that a store with nothing to fill in may be read-only.
        while (database.read(
                handle -> handle.select("select exists (select from dashboards.dashboard where search_text is null)")
                        .mapTo(boolean.class)
                        .one())) {
            database.write(SearchTexts::fillInBatch);
        }
    }

    /** One row at a time, since a stored document may have megabytes of tags. */
    private static int fillInBatch(Handle handle) {
        List<UUID> ids = handle.select(
                        "select id from dashboards.dashboard where search_text is null order by id limit ? for no key update",
                        BATCH)
                .mapTo(UUID.class)
                .list();
        for (UUID id : ids) {
            Summary dashboard = handle.select(
                            "select " + SummaryRows.COLUMNS + " from dashboards.dashboard d where id = ?", id)
                    .map((row, context) -> SummaryRows.summaryOf(row))
                    .one();
            Update update = handle.createUpdate(
                    "update dashboards.dashboard set search_text = :searchText, is_indexed = :isIndexed where id = :id");
            bind(update.bind("id", id), dashboard).execute();
        }
        return ids.size();
    }
}
