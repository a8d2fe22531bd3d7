package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.SearchCriteria;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Gives a search text to the dashboards that were stored before the column existed. */
final class SearchTexts {
    private static final int BATCH = 100;

    private SearchTexts() {}

    static void fillIn(Database database) {
        int filled;
        do {
            filled = database.write(SearchTexts::fillInBatch);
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
            String text = handle.select("select name, tags from dashboards.dashboard where id = ?", id)
                    .map((row, context) ->
                            SearchCriteria.searchTextOf(row.getString("name"), Columns.texts(row, "tags")))
                    .one();
            handle.execute("update dashboards.dashboard set search_text = ? where id = ?", text, id);
        }
        return ids.size();
    }
}
