/** Watching a dashboard. Start at {@link dev.dashboards.application.live.DashboardListener}. */
@NullMarked
package dev.dashboards.application.live;

import org.jspecify.annotations.NullMarked;
