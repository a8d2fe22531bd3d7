package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Keeps public links, at most one for each dashboard, under the rules of {@link Store}. Do not cache them: a link that
 * was paused or deleted must stop working on every server at the next request.
 */
@Beta
public interface ShareStore {

    /**
     * Returns the positive number that stands for a tenant's subject in a {@link Share.Mark}, assigned on first use.
     */
    long numberOf(String tenant, String subject);

    /**
     * Stores a new share.
     *
     * @throws DashboardsException with the first of these codes that applies: {@code DASHBOARD_NOT_FOUND} if its
     *     dashboard is gone, {@code DASHBOARD_IS_PUBLIC} if that has a share, {@code UID_EXISTS} if a share of the tenant
     *     has the uid, {@code ACCESS_TOKEN_EXISTS} if a share of any tenant has the token
     */
    void add(Share share);

    /** Returns the share of a dashboard. */
    Optional<Share> findOf(Identity dashboard);

    /** Returns the tenant's share with that uid, which is the share's own and not its dashboard's. */
    Optional<Share> findByUid(String tenant, String uid);

    /** Returns the share with that token. This is the one lookup across tenants, since a viewer has only the token. */
    Optional<Share> findByToken(AccessToken token);

    /** Returns a page of the shares of the audience's dashboards, in the order of {@link DashboardStore#search}. */
    Page<ListedShare> list(Audience audience, long offset, int limit);

    /**
     * Applies a change to the newest state of a share, while other writers of it wait.
     *
     * @param share names the share by its dashboard and uid
     * @param change may replace the token, the settings and the mark of the last update
     * @return what the change returned, or empty if the share is gone
     */
    Optional<Share> update(Share share, UnaryOperator<Share> change);

    /** Deletes the share with that dashboard and uid, if there still is one. */
    void delete(Share share);
}
