/**
 * Live updates. Pass a {@link dev.dashboards.application.live.DashboardListener} to
 * {@link dev.dashboards.application.DashboardView#watch}, and close the
 * {@link dev.dashboards.application.live.Subscription} when you are done. It needs the builder's scheduler.
 */
@NullMarked
package dev.dashboards.application.live;

import org.jspecify.annotations.NullMarked;
