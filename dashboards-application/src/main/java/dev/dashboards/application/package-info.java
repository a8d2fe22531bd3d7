/**
 * The library's entry point. Build one {@link dev.dashboards.application.Dashboards} with a
 * {@link dev.dashboards.application.DashboardsBuilder}, and ask it for what a caller may do: a
 * {@link dev.dashboards.application.DashboardView} to read and render, a
 * {@link dev.dashboards.application.DashboardEditor} to change, a {@link dev.dashboards.application.DashboardHistory}
 * for versions, {@link dev.dashboards.application.Shares} for public links, and
 * {@link dev.dashboards.application.Grids} for dashboards that are bound to a page.
 *
 * <p>Permissions and tenants are enforced here, whether the call comes from Java or over HTTP. The objects that
 * {@code Dashboards} returns are cheap and stand for one caller at one moment, so get new ones for each request.
 */
@NullMarked
package dev.dashboards.application;

import org.jspecify.annotations.NullMarked;
