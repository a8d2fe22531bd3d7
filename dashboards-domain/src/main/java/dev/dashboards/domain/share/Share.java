package dev.dashboards.domain.share;

import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import java.time.Instant;

/**
 * A dashboard's public link.
 *
 * @param uid unique within the tenant; unlike the token it is no secret
 */
public record Share(
        Identity dashboard, String uid, AccessToken token, ShareSettings settings, Mark created, Mark updated) {

    /**
     * Who did something to a share, and when.
     *
     * @param by a number that always stands for the same subject
     */
    public record Mark(long by, Instant at) {}

    /** Checks the uid as {@link #checkUid} does. */
    public Share {
        checkUid(uid);
    }

    /** Returns the text if a share can have it as its uid. */
    public static String checkUid(String uid) {
        if (!Identity.isUid(uid)) {
            throw DashboardsException.invalid(Code.INVALID_UID, "A share's uid " + Identity.NOT_A_UID + ".");
        }
        return uid;
    }

    /** Returns the exception for a share or a token that does not exist. */
    public static DashboardsException notFound() {
        return DashboardsException.notFound("Public dashboard not found");
    }

    /** A copy with other settings and the same token, so the link stays the same. */
    public Share with(ShareSettings changed, Mark made) {
        return new Share(dashboard, uid, token, changed, created, made);
    }

    /** The share with a new token, which ends the old link. */
    public Share rotate(Mark made) {
        return new Share(dashboard, uid, AccessToken.random(), settings, created, made);
    }

    /** Refuses a viewer if the link is paused or expired, or its dashboard is archived. */
    public void requireOpen(Status status, Instant now) {
        if (!settings.isEnabled() || status == Status.ARCHIVED) {
            throw new DashboardsException(
                    DashboardsException.Reason.FORBIDDEN, Code.NOT_ENABLED, "This link is paused.");
        }
        if (settings.expiresAt() != null && !now.isBefore(settings.expiresAt())) {
            throw new DashboardsException(DashboardsException.Reason.FORBIDDEN, Code.EXPIRED, "This link has expired.");
        }
    }
}
