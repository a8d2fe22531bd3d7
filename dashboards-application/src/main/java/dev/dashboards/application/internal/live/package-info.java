/** Keeps the dashboards that are watched up to date. Start at {@link dev.dashboards.application.internal.live.Feeds}. Not API. */
@NullMarked
package dev.dashboards.application.internal.live;

import org.jspecify.annotations.NullMarked;
