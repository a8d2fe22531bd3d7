package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.folder.Folder;
import dev.dashboards.domain.store.Audience;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** The statements of one search. They hold only the conditions that it has, so that each kind gets its own plan. */
final class DashboardSearch {
    private final Handle handle;
    private final Audience audience;
    private final Search search;
    private final StringBuilder conditions = new StringBuilder();
    private final List<Consumer<Query>> arguments = new ArrayList<>();

    DashboardSearch(Handle handle, Audience audience, Search search) {
        this.handle = handle;
        this.audience = audience;
        this.search = search;
        SearchCriteria criteria = search.criteria();
        Status status = search.status();
        if (status != null) {
            where("status = :status", query -> query.bind("status", status.name()));
        }
        if (!search.text().isEmpty()) {
            where("strpos(folded_name, :text) > 0", query -> query.bind("text", Columns.folded(search.text())));
        }
        whereAny("uid = any(:uids)", "uids", String.class, search.uids());
        whereAny("number = any(:numbers)", "numbers", Long.class, criteria.numbers());
        whereAny(
                "coalesce(folder_uid, '" + Folder.GENERAL + "') = any(:folders)",
                "folders",
                String.class,
                criteria.folderUids());
        whereAny(
                "tags @> cast(:tags as text[])",
                "tags",
                String.class,
                search.tags().isEmpty() ? null : search.tags());
        if (criteria.starredOnly()) {
            conditions.append(
                    " and id in (select dashboard_id from dashboards.star where tenant = :tenant and subject = :subject)");
        }
        List<String> words = criteria.words();
        List<Integer> trigrams = SearchIndex.trigrams(audience.tenant(), words);
        whereAny(
                "search_trigrams @> cast(:trigrams as integer[])",
                "trigrams",
                Integer.class,
                trigrams.isEmpty() ? null : trigrams);
        for (int i = 0; i < words.size(); i++) {
            String name = "word" + i;
            String word = words.get(i);
            where("strpos(search_text, :" + name + ") > 0", query -> query.bind(name, word));
        }
    }

    Page<Summary> run() {
        String select = "select " + SummaryRows.COLUMNS + " from dashboards.dashboard d where " + SummaryRows.VISIBLE
                + conditions + " order by folded_name, number limit :limit offset :offset";
        Function<String, Query> paged =
                sql -> bound(sql).bind("limit", search.limit()).bind("offset", search.offset());
        ListMemory.reserve(paged, select, ListMemory.TAGS);
        List<Summary> items = paged.apply(select)
                .map((row, context) -> SummaryRows.summaryOf(row))
                .list();
        boolean isLastPage = items.size() < search.limit() && (search.offset() == 0 || !items.isEmpty());
        return new Page<>(items, isLastPage ? search.offset() + items.size() : count());
    }

    /** Grids are counted apart, so that an index alone can count the rest. */
    private long count() {
        String count = "(select count(*) from dashboards.dashboard d where ";
        return bound("select " + count + "tenant = :tenant and page is null"
                        + (audience.uids() == null ? "" : " and uid = any(:seenUids)") + conditions + ") + " + count
                        + "page is not null and " + SummaryRows.VISIBLE + conditions + ")")
                .mapTo(long.class)
                .one();
    }

    private Query bound(String sql) {
        Query query = new SummaryRows(handle).visibleTo(audience, sql);
        arguments.forEach(argument -> argument.accept(query));
        return query;
    }

    /** Null values are no condition. */
    private <T> void whereAny(String condition, String name, Class<T> type, @Nullable Collection<T> values) {
        if (values != null) {
            where(condition, query -> query.bindArray(name, type, values));
        }
    }

    private void where(String condition, Consumer<Query> argument) {
        conditions.append(" and ").append(condition);
        arguments.add(argument);
    }
}
