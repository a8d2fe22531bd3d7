package dev.dashboards.application;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.store.ShareStore;
import java.time.Clock;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Creates, changes and revokes one dashboard's public link. */
public final class DashboardSharing {

    private final Clock clock;
    private final ShareStore shares;
    private final Caller caller;
    private final Identity dashboard;

    DashboardSharing(ShareStore shares, Clock clock, Caller caller, Identity dashboard) {
        this.clock = clock;
        this.shares = shares;
        this.caller = caller;
        this.dashboard = dashboard;
    }

    /**
     * Creates the link with a random uid and token.
     *
     * @throws DashboardsException if the dashboard has a link already
     */
    public Share create(ShareSettings settings) {
        return create(null, null, settings);
    }

    /** Like {@link #create(ShareSettings)}, with a uid or token of the caller's choice where those are not null. */
    public Share create(@Nullable String uid, @Nullable AccessToken token, ShareSettings settings) {
        String name = uid == null ? UUID.randomUUID().toString() : Share.checkUid(uid);
        Share.Mark made = mark();
        var share = new Share(dashboard, name, token == null ? AccessToken.random() : token, settings, made, made);
        shares.add(share);
        return share;
    }

    /**
     * Changes the link's settings and keeps its token. The function gets the newest settings, so concurrent changes of
     * different members are all kept.
     */
    public Share change(String shareUid, UnaryOperator<ShareSettings> change) {
        Share share = named(shareUid);
        Share.Mark made = mark();
        return shares.update(share, now -> now.with(change.apply(now.settings()), made))
                .orElseThrow(Share::notFound);
    }

    /** Replaces the token, which ends the old link. */
    public Share rotate(String shareUid) {
        Share share = named(shareUid);
        Share.Mark made = mark();
        return shares.update(share, now -> now.rotate(made)).orElseThrow(Share::notFound);
    }

    /**
     * Deletes the link permanently. To turn it off for a while, {@link #change} its settings instead.
     *
     * @throws DashboardsException if there is no such share, or it is another dashboard's
     */
    public void revoke(String shareUid) {
        shares.delete(named(shareUid));
    }

    private Share named(String uid) {
        Share share = shares.findByUid(dashboard.tenant(), Share.checkUid(uid)).orElseThrow(Share::notFound);
        if (!share.dashboard().equals(dashboard)) {
            throw DashboardsException.invalid(Code.INVALID_UID, "The share is that of another dashboard.");
        }
        return share;
    }

    private Share.Mark mark() {
        return new Share.Mark(shares.numberOf(caller.tenant(), caller.subject()), clock.instant());
    }
}
