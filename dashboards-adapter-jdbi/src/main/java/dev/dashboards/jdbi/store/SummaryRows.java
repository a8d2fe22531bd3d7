package dev.dashboards.jdbi.store;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.store.Audience;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** Lists of dashboards, which never touch their content. */
record SummaryRows(Handle handle) {

    /** Keeps the rows of the table as {@code d} that an audience may find. */
    static final String VISIBLE = """
            d.tenant = :tenant and (d.page is null and (:seesAll or d.uid = any(:seenUids))
              or d.page is not null and d.page = any(:pages) and coalesce(d.page_owner, '') in ('', :subject))
            """;

    private static final String MATCHING = " from dashboards.dashboard d where " + VISIBLE + """
             and (:anyStatus or status = :status) and (:anyUid or uid = any(:uids))
            and strpos(folded_name, :text) > 0 and tags @> cast(:tags as text[])
            """;

    Page<Summary> search(Audience audience, Search search) {
        Status status = search.status();
        Function<String, Query> matching = sql -> visibleTo(audience, sql)
                .bind("anyStatus", status == null)
                .bind("status", status == null ? "" : status.name())
                .bind("anyUid", search.uids() == null)
                .bindArray("uids", String.class, requireNonNullElse(search.uids(), Set.<String>of()))
                .bind("text", Columns.folded(search.text()))
                .bindArray("tags", String.class, search.tags());
        String select = "select *" + MATCHING + "order by folded_name, number limit :limit offset :offset";
        Function<String, Query> paged =
                sql -> matching.apply(sql).bind("limit", search.limit()).bind("offset", search.offset());
        ListMemory.reserve(paged, select, ListMemory.TAGS);
        List<Summary> items =
                paged.apply(select).map((row, context) -> summaryOf(row)).list();
        return new Page<>(
                items,
                matching.apply("select count(*)" + MATCHING).mapTo(long.class).one());
    }

    /** Binds what {@link #VISIBLE} needs. */
    Query visibleTo(Audience audience, String sql) {
        return handle.createQuery(sql)
                .bind("tenant", audience.tenant())
                .bind("subject", audience.subject())
                .bindArray("pages", String.class, audience.pages())
                .bind("seesAll", audience.uids() == null)
                .bindArray("seenUids", String.class, requireNonNullElse(audience.uids(), Set.<String>of()));
    }

    static Summary summaryOf(ResultSet row) throws SQLException {
        return new Summary(
                identityOf(row),
                new Origin(
                        Category.valueOf(row.getString("category")),
                        row.getBoolean("is_system"),
                        row.getString("definition_name"),
                        row.getString("definition_version")),
                Status.valueOf(row.getString("status")),
                row.getString("name"),
                Columns.texts(row, "tags"),
                row.getInt("widget_count"),
                row.getInt("version"),
                Columns.stamp(row, "updated"));
    }

    static Identity identityOf(ResultSet row) throws SQLException {
        return new Identity(
                row.getString("tenant"),
                row.getObject("id", UUID.class),
                row.getLong("number"),
                row.getString("uid"),
                pageOf(row));
    }

    static @Nullable PageBinding pageOf(ResultSet row) throws SQLException {
        String page = row.getString("page");
        return page == null ? null : new PageBinding(page, row.getString("page_owner"));
    }
}
