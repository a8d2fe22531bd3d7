/** Public links. A dashboard has at most one {@link dev.dashboards.domain.share.Share}, which is not versioned. */
@NullMarked
package dev.dashboards.domain.share;

import org.jspecify.annotations.NullMarked;
