package dev.dashboards.domain.internal.store;

import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Where shares are kept. Nothing is cached, so a change holds on every server from the next request. */
public interface ShareStore {

    /** The number that stands for a subject of a tenant, given on first use. */
    long numberOf(String tenant, String subject);

    /**
     * Stores a new share.
     *
     * @throws DashboardsException if its dashboard has one or is gone, or its uid or token is taken
     */
    void add(Share share);

    Optional<Share> findOf(Identity dashboard);

    Optional<Share> findByUid(String tenant, String uid);

    /** The one lookup across tenants: a token is all that a viewer has. */
    Optional<Share> findByToken(AccessToken token);

    /** In the order of their dashboards' names. */
    Page<ListedShare> list(Audience audience, long offset, int limit);

    /** Changes the newest state of a share while other writers wait; empty if it is gone. */
    Optional<Share> update(Share share, UnaryOperator<Share> change);

    void delete(Share share);
}
