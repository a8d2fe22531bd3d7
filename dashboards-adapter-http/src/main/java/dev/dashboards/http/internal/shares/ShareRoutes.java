package dev.dashboards.http.internal.shares;

import dev.dashboards.application.DashboardSharing;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.time.Times;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Creating, reading, changing, deleting and listing shares. */
record ShareRoutes(Dashboards dashboards) {

    private static final String PUBLIC = "public";
    private static final int PER_PAGE = 1_000;

    private record ShareBody(
            String uid,
            String dashboardUid,
            String accessToken,
            long createdBy,
            long updatedBy,
            Instant createdAt,
            Instant updatedAt,
            boolean timeSelectionEnabled,
            boolean isEnabled,
            boolean annotationsEnabled,
            String share,
            @Nullable Instant expiresAt,
            @Nullable Map<String, Object> lockedFilters) {

        static ShareBody of(Share share) {
            ShareSettings settings = share.settings();
            return new ShareBody(
                    share.uid(),
                    share.dashboard().uid(),
                    share.token().value(),
                    share.created().by(),
                    share.updated().by(),
                    share.created().at(),
                    share.updated().at(),
                    settings.timeSelectionEnabled(),
                    settings.isEnabled(),
                    settings.annotationsEnabled(),
                    PUBLIC,
                    settings.expiresAt(),
                    settings.lockedFilters().isEmpty() ? null : Filter.toJson(settings.lockedFilters()));
        }
    }

    private record ItemBody(
            String uid,
            String accessToken,
            String title,
            String slug,
            String dashboardUid,
            boolean isEnabled,
            @Nullable Instant expiresAt,
            Status dashboardStatus) {

        static ItemBody of(ListedShare listed) {
            Share share = listed.share();
            return new ItemBody(
                    share.uid(),
                    share.token().value(),
                    listed.dashboard().name(),
                    listed.dashboard().slug(),
                    share.dashboard().uid(),
                    share.settings().isEnabled(),
                    share.settings().expiresAt(),
                    listed.dashboard().status());
        }
    }

    private record ListBody(List<ItemBody> publicDashboards, long totalCount, int page, int perPage) {}

    void addTo(Routes routes) {
        routes.get("/public-dashboards", this::list);
        Routes one = routes.under("/uid/{uid}/public-dashboards");
        one.get(
                "",
                call -> call.ok(ShareBody.of(
                        dashboards.shares(call.caller()).of(ref(call)).orElseThrow(Share::notFound))));
        one.post("", this::create);
        one.patch(
                "/{shareUid}",
                call -> call.ok(ShareBody.of(sharing(call).change(call.path("shareUid"), changeIn(call.body())))));
        one.post(
                "/{shareUid}/rotate", call -> call.ok(ShareBody.of(sharing(call).rotate(call.path("shareUid")))));
        one.delete("/{shareUid}", call -> {
            sharing(call).revoke(call.path("shareUid"));
            call.ok(Map.of("message", "Public dashboard deleted"));
        });
    }

    private void list(Call call) {
        var parameters = new QueryParameters(call.context());
        int perPage = Math.min(
                PER_PAGE,
                parameters
                        .integer("perpage")
                        .or(() -> parameters.integer("perPage"))
                        .filter(n -> n > 0)
                        .orElse(PER_PAGE));
        int page = Math.max(1, parameters.integer("page").orElse(1));
        Page<ListedShare> shares =
                parameters.finish(() -> dashboards.shares(call.caller()).list((page - 1L) * perPage, perPage));
        call.ok(new ListBody(shares.items().stream().map(ItemBody::of).toList(), shares.totalCount(), page, perPage));
    }

    private void create(Call call) {
        DashboardSharing sharing = sharing(call);
        JsonMembers body = call.body();
        String uid = given(body, "uid").orElse(null);
        AccessToken token = given(body, "accessToken").map(AccessToken::new).orElse(null);
        call.ok(ShareBody.of(sharing.create(uid, token, changeIn(body).apply(ShareSettings.DEFAULT))));
    }

    /** Changes only the members that were sent. Null clears an expiry or a lock, and leaves a flag as it is. */
    private static UnaryOperator<ShareSettings> changeIn(JsonMembers body) {
        if (!given(body, "share").orElse(PUBLIC).equals(PUBLIC)) {
            throw DashboardsException.invalid(Code.INVALID_SHARE_TYPE, "The only type of share is public.");
        }
        Optional<Boolean> enabled = body.flag("isEnabled");
        Optional<Boolean> timeSelection = body.flag("timeSelectionEnabled");
        Optional<Boolean> annotations = body.flag("annotationsEnabled");
        Instant expiry = body.parsed("expiresAt", text -> Times.instant(text, Times.UTC), Times.NOT_A_TIME)
                .map(time -> time.truncatedTo(ChronoUnit.MICROS))
                .orElse(null);
        List<Filter> locks = body.filters("lockedFilters");
        UnaryOperator<ShareSettings> change = now -> new ShareSettings(
                enabled.orElse(now.isEnabled()),
                timeSelection.orElse(now.timeSelectionEnabled()),
                annotations.orElse(now.annotationsEnabled()),
                body.has("expiresAt") ? expiry : now.expiresAt(),
                body.has("lockedFilters") ? locks : now.lockedFilters());
        body.finish(() -> change.apply(ShareSettings.DEFAULT));
        return change;
    }

    /** Go clients send an empty string for what they leave out. */
    private static Optional<String> given(JsonMembers body, String name) {
        return body.optionalText(name).filter(text -> !text.isEmpty());
    }

    private DashboardSharing sharing(Call call) {
        return dashboards.shares(call.caller()).edit(ref(call));
    }

    private static DashboardRef ref(Call call) {
        return DashboardRef.uid(call.path("uid"));
    }
}
