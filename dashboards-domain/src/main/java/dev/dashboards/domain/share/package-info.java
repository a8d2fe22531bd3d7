/**
 * Public links. A dashboard has at most one {@link dev.dashboards.domain.share.Share}, which is not versioned. Its
 * {@link dev.dashboards.domain.share.AccessToken} is the secret in the link, and its
 * {@link dev.dashboards.domain.share.ShareSettings} say what the link shows and for how long.
 */
@NullMarked
package dev.dashboards.domain.share;

import org.jspecify.annotations.NullMarked;
