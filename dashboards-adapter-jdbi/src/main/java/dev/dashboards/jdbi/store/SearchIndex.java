package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Summary;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.Update;

/**
 * The columns by which words are found: a dashboard's search text, and the hashes of its trigrams, which an index
 * covers. pg_trgm would do the same, but an extension belongs to the whole of the host's database.
 */
final class SearchIndex {
    private static final int BATCH = 100;

    private SearchIndex() {}

    /** Binds {@code searchText} and {@code searchTrigrams}. */
    static <S extends SqlStatement<S>> S bind(S statement, String tenant, String name, List<String> tags) {
        String text = SearchCriteria.searchTextOf(name, tags);
        return statement
                .bind("searchText", text)
                .bindArray("searchTrigrams", Integer.class, trigrams(tenant, List.of(text.split(" ", -1))));
    }

    /**
     * Half of each hash is the tenant's, so that a lookup skips other tenants' rows. The other half bounds how many a row
     * can have. They are stored, so the formula must not change.
     */
    static List<Integer> trigrams(String tenant, List<String> words) {
        return words.stream()
                .flatMapToInt(word -> IntStream.rangeClosed(3, word.length())
                        .map(end -> (tenant.hashCode() << 16)
                                | (word.substring(end - 3, end).hashCode() & 0xFFFF)))
                .distinct()
                .boxed()
                .toList();
    }

    /** Indexes the dashboards that were stored before the columns existed. */
    static void fillIn(Database database) {
        int filled;
        do {
            filled = database.write(SearchIndex::fillInBatch);
        } while (filled > 0);
    }

    /** One row at a time, since a stored document may have megabytes of tags. */
    private static int fillInBatch(Handle handle) {
        List<UUID> ids = handle.select(
                        "select id from dashboards.dashboard where search_text is null order by id limit ? for no key update",
                        BATCH)
                .mapTo(UUID.class)
                .list();
        for (UUID id : ids) {
            Summary row = handle.select(
                            "select " + SummaryRows.COLUMNS + " from dashboards.dashboard d where id = ?", id)
                    .map((found, context) -> SummaryRows.summaryOf(found))
                    .one();
            Update update = handle.createUpdate(
                    "update dashboards.dashboard set search_text = :searchText, search_trigrams = :searchTrigrams where id = :id");
            bind(update.bind("id", id), row.identity().tenant(), row.name(), row.tags())
                    .execute();
        }
        return ids.size();
    }
}
