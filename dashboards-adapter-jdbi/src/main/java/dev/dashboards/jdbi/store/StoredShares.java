package dev.dashboards.jdbi.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.ShareStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.Update;

/** The rows of {@code share}. */
record StoredShares(Database database, StorageQuota quota) implements ShareStore {

    private static final String JOINED =
            " from dashboards.share s join dashboards.dashboard d on d.id = s.dashboard_id where ";
    private static final String SELECT = """
            select d.*, s.share_uid, s.access_token, s.is_enabled, s.time_selection_enabled, s.annotations_enabled,
              s.expires_at, s.locked_filters, s.shared_by, s.shared_at, s.changed_by, s.changed_at""" + JOINED;
    private static final String WHERE = "where dashboard_id = ? and share_uid = ?";
    private static final String USAGE = "(select name from dashboards.subject where number = changed_by), "
            + StorageUsage.ROW_BYTES + " + octet_length(locked_filters)";
    private static final JsonMapper MAPPER = new JsonMapper();

    @Override
    public long numberOf(String tenant, String subject) {
        return database.write(handle -> handle.createQuery("""
                        insert into dashboards.subject (tenant, name) values (:tenant, :name)
                        on conflict (tenant, name) do update set name = excluded.name
                        returning number
                        """)
                .bind("tenant", tenant)
                .bind("name", subject)
                .mapTo(long.class)
                .one());
    }

    @Override
    public void add(Share share) {
        Identity dashboard = share.dashboard();
        database.write(handle -> {
            if (!DashboardRows.hold(handle, dashboard)) {
                throw Dashboard.notFound(dashboard.uid());
            }
            int added = withState(handle, share, """
                            insert into dashboards.share (
                              dashboard_id, tenant, share_uid, shared_by, shared_at, access_token, is_enabled, time_selection_enabled,
                              annotations_enabled, expires_at, locked_filters, changed_by, changed_at)
                            values (
                              :dashboard, :tenant, :uid, :changedBy, :changedAt, :token, :enabled, :timeSelection,
                              :annotations, :expiresAt, :lockedFilters, :changedBy, :changedAt)
                            on conflict do nothing
                            """)
                    .bind("tenant", dashboard.tenant())
                    .bind("uid", share.uid())
                    .execute();
            if (added == 0) {
                throw whyTaken(handle, share);
            }
            new StorageUsage(handle, dashboard)
                    .add(usageOf(handle, share).orElseThrow())
                    .save(quota);
            return added;
        });
    }

    @Override
    public Optional<Share> findOf(Identity dashboard) {
        return database.read(handle -> find(handle, "d.id = ?", dashboard.id()));
    }

    @Override
    public Optional<Share> findByUid(String tenant, String uid) {
        return database.read(handle -> find(handle, "s.tenant = ? and s.share_uid = ?", tenant, uid));
    }

    @Override
    public Optional<Share> findByToken(AccessToken token) {
        return database.read(handle -> find(handle, "s.access_token = ?", token.value()));
    }

    @Override
    public Page<ListedShare> list(Audience audience, long offset, int limit) {
        return database.read(handle -> {
            var summaries = new SummaryRows(handle);
            String select = SELECT + SummaryRows.VISIBLE + " order by folded_name, number limit :limit offset :offset";
            Function<String, Query> bound = sql ->
                    summaries.visibleTo(audience, sql).bind("limit", limit).bind("offset", offset);
            ListMemory.reserve(bound, select, "octet_length(locked_filters) + " + ListMemory.TAGS);
            List<ListedShare> items = bound.apply(select)
                    .map((row, context) -> new ListedShare(shareOf(row), SummaryRows.summaryOf(row)))
                    .list();
            return new Page<>(
                    items,
                    summaries
                            .visibleTo(audience, "select count(*)" + JOINED + SummaryRows.VISIBLE)
                            .mapTo(long.class)
                            .one());
        });
    }

    @Override
    public Optional<Share> update(Share share, UnaryOperator<Share> change) {
        return database.write(handle -> {
            if (!DashboardRows.hold(handle, share.dashboard())) {
                return Optional.empty();
            }
            Optional<Share> changed = find(
                            handle,
                            "d.id = ? and s.share_uid = ? for update of s",
                            share.dashboard().id(),
                            share.uid())
                    .map(change);
            changed.ifPresent(after -> {
                var usage = new StorageUsage(handle, after.dashboard())
                        .remove(usageOf(handle, after).orElseThrow());
                withState(handle, after, """
                            update dashboards.share
                            set access_token = :token, is_enabled = :enabled, time_selection_enabled = :timeSelection,
                              annotations_enabled = :annotations, expires_at = :expiresAt, locked_filters = :lockedFilters,
                              changed_by = :changedBy, changed_at = :changedAt
                            where dashboard_id = :dashboard
                            """).execute();
                usage.add(usageOf(handle, after).orElseThrow()).save(quota);
            });
            return changed;
        });
    }

    @Override
    public void delete(Share share) {
        database.write(handle -> {
            if (DashboardRows.hold(handle, share.dashboard())) {
                var usage = new StorageUsage(handle, share.dashboard());
                handle.select(
                                "delete from dashboards.share " + WHERE + " returning " + USAGE,
                                share.dashboard().id(),
                                share.uid())
                        .map(StorageUsage.Entry::of)
                        .forEach(usage::remove);
                usage.save(quota);
            }
            return true;
        });
    }

    private static Optional<StorageUsage.Entry> usageOf(Handle handle, Share share) {
        return handle.select(
                        "select " + USAGE + " from dashboards.share " + WHERE,
                        share.dashboard().id(),
                        share.uid())
                .map(StorageUsage.Entry::of)
                .findOne();
    }

    private static DashboardsException whyTaken(Handle handle, Share share) {
        if (find(handle, "d.id = ?", share.dashboard().id()).isPresent()) {
            return DashboardsException.invalid(Code.DASHBOARD_IS_PUBLIC, "Dashboard is already public");
        }
        return find(
                                handle,
                                "s.tenant = ? and s.share_uid = ?",
                                share.dashboard().tenant(),
                                share.uid())
                        .isPresent()
                ? DashboardsException.invalid(Code.UID_EXISTS, "Another share has this uid.")
                : DashboardsException.invalid(Code.ACCESS_TOKEN_EXISTS, "Another share has this access token.");
    }

    private static Optional<Share> find(Handle handle, String condition, Object... values) {
        return handle.select(SELECT + condition, values)
                .map((row, context) -> shareOf(row))
                .findOne();
    }

    private static Update withState(Handle handle, Share share, String sql) {
        ShareSettings settings = share.settings();
        return handle.createUpdate(sql)
                .bind("dashboard", share.dashboard().id())
                .bind("token", share.token().value())
                .bind("enabled", settings.isEnabled())
                .bind("timeSelection", settings.timeSelectionEnabled())
                .bind("annotations", settings.annotationsEnabled())
                .bind("expiresAt", Columns.timestamp(settings.expiresAt()))
                .bind(
                        "lockedFilters",
                        MAPPER.valueToTree(Filter.toJson(settings.lockedFilters()))
                                .toString())
                .bind("changedBy", share.updated().by())
                .bind("changedAt", Columns.timestamp(share.updated().at()));
    }

    private static Share shareOf(ResultSet row) throws SQLException {
        return new Share(
                SummaryRows.identityOf(row),
                row.getString("share_uid"),
                new AccessToken(row.getString("access_token")),
                new ShareSettings(
                        row.getBoolean("is_enabled"),
                        row.getBoolean("time_selection_enabled"),
                        row.getBoolean("annotations_enabled"),
                        row.getObject("expires_at") == null ? null : Columns.instant(row, "expires_at"),
                        filtersOf(row.getString("locked_filters"))),
                new Share.Mark(row.getLong("shared_by"), Columns.instant(row, "shared_at")),
                new Share.Mark(row.getLong("changed_by"), Columns.instant(row, "changed_at")));
    }

    private static List<Filter> filtersOf(String json) {
        try {
            return MAPPER.readValue(json, new TypeReference<Map<String, Object>>() {}).entrySet().stream()
                    .map(filter ->
                            Filter.fromJson(filter.getKey(), filter.getValue()).orElseThrow())
                    .toList();
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("Stored filters are not JSON.", e);
        }
    }
}
