package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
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

    private static final String MATCHING = """
            from dashboards.dashboard
            where tenant = :tenant and (:anyStatus or status = :status) and (:anyUid or uid = any(:uids))
            """;

    Page<Summary> list(String tenant, @Nullable Set<String> uids, Listing listing) {
        Status status = listing.status();
        Function<String, Query> matching = sql -> handle.createQuery(sql)
                .bind("tenant", tenant)
                .bind("anyStatus", status == null)
                .bind("status", status == null ? "" : status.name())
                .bind("anyUid", uids == null)
                .bindArray("uids", String.class, uids == null ? Set.of() : uids);
        List<Summary> items = matching.apply("select * " + MATCHING + """
                        order by lower(name collate "C"), name collate "C", number limit :limit offset :offset
                        """)
                .bind("limit", listing.pageSize())
                .bind("offset", (long) listing.page() * listing.pageSize())
                .map((row, context) -> summaryOf(row))
                .list();
        return new Page<>(
                items,
                matching.apply("select count(*) " + MATCHING).mapTo(long.class).one());
    }

    static Summary summaryOf(ResultSet row) throws SQLException {
        return new Summary(
                new Identity(
                        row.getString("tenant"),
                        row.getObject("id", UUID.class),
                        row.getLong("number"),
                        row.getString("uid")),
                new Origin(
                        Category.valueOf(row.getString("category")),
                        row.getBoolean("is_system"),
                        row.getString("definition_name"),
                        row.getString("definition_version")),
                Status.valueOf(row.getString("status")),
                row.getString("name"),
                row.getInt("widget_count"),
                row.getInt("version"),
                Columns.stamp(row, "updated"));
    }
}
