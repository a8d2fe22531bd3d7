package dev.dashboards.jdbi.store;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.TagCount;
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

    /** What {@link #summaryOf} reads from the table as {@code d}. */
    static final String COLUMNS = "d.tenant, d.id, d.number, d.uid, d.page, d.page_owner, d.category, d.is_system,"
            + " d.definition_name, d.definition_version, d.status, d.name, d.tags, d.widget_count, d.version,"
            + " d.updated_by, d.updated_at, d.folder_uid";

    /** In the order of a search. */
    List<Summary> withNumbers(List<Long> numbers) {
        String select = "select " + COLUMNS
                + " from dashboards.dashboard d where number = any(:numbers) order by folded_name, number";
        Function<String, Query> bound = sql -> handle.createQuery(sql).bindArray("numbers", Long.class, numbers);
        ListMemory.reserve(bound, select, ListMemory.TAGS);
        return bound.apply(select).map((row, context) -> summaryOf(row)).list();
    }

    List<TagCount> tags(Audience audience) {
        String select =
                "select tag, count(distinct d.id) as uses from dashboards.dashboard d, unnest(d.tags) as tag where "
                        + VISIBLE + "group by tag order by uses desc, tag collate \"C\" limit " + TagCount.MAX_LISTED;
        ListMemory.reserve(sql -> visibleTo(audience, sql), select, "octet_length(tag)");
        return visibleTo(audience, select)
                .map((row, context) -> new TagCount(row.getString(1), row.getLong(2)))
                .list();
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
                Columns.stamp(row, "updated"),
                row.getString("folder_uid"));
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
