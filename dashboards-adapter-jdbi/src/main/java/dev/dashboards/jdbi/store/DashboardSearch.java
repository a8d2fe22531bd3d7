package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.store.Audience;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        String definition = criteria.definitionName();
        if (definition != null) {
            where("definition_name = :definition", query -> query.bind("definition", definition));
        }
        if (criteria.starredOnly()) {
            conditions.append(
                    " and id in (select dashboard_id from dashboards.star where tenant = :tenant and subject = :subject)");
        }
        List<String> words = criteria.words();
        for (int i = 0; i < words.size(); i++) {
            String name = "word" + i;
            String word = words.get(i);
            where("strpos(search_text, :" + name + ") > 0", query -> query.bind(name, word));
        }
    }

    /**
     * By its default costs, PostgreSQL tests words on a large tenant's whole rows, which takes twice as long as on the
     * index. The setting ends with the transaction.
     */
    Page<Summary> run() {
        if (search.text().isEmpty() && search.criteria().query().isEmpty()) {
            return find();
        }
        return handle.inTransaction(transaction -> {
            transaction.execute("set local random_page_cost = 1");
            return find();
        });
    }

    /** Each part is ordered and cut by itself, so that the scan of the index stops once the page is full. */
    private Page<Summary> find() {
        String order = " order by folded_name, number ";
        String firstRows = eachPart("(select folded_name, number from ", order + "limit :end)", " union all ");
        List<Long> numbers = bound(
                        "select number from (" + firstRows + ") as matches" + order + "limit :limit offset :offset")
                .bind("end", Math.min(search.offset(), Long.MAX_VALUE - search.limit()) + search.limit())
                .bind("limit", search.limit())
                .bind("offset", search.offset())
                .mapTo(Long.class)
                .list();
        boolean isLastPage = numbers.size() < search.limit() && (search.offset() == 0 || !numbers.isEmpty());
        return new Page<>(
                numbers.isEmpty() ? List.of() : new SummaryRows(handle).withNumbers(numbers),
                isLastPage ? search.offset() + numbers.size() : count());
    }

    private long count() {
        return bound("select " + eachPart("(select count(*) from ", ")", " + "))
                .mapTo(long.class)
                .one();
    }

    /** Wraps the matches that the index covers and those that it does not, and joins the two. */
    private String eachPart(String before, String after, String operator) {
        return Stream.of(
                        "tenant = :tenant and is_indexed"
                                + (audience.uids() == null ? "" : " and uid = any(:seenUids)"),
                        "not is_indexed and " + SummaryRows.VISIBLE)
                .map(part -> before + "dashboards.dashboard d where " + part + conditions + after)
                .collect(Collectors.joining(operator));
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
