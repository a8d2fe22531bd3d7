/**
 * The APIs and the pages over HTTP. Register a {@link dev.dashboards.http.DashboardsPlugin} with Javalin, or mount a
 * {@link dev.dashboards.http.DashboardsServlet} in another container. Both take an
 * {@link dev.dashboards.http.Authenticator}, which turns a request into a caller, and
 * {@link dev.dashboards.http.HttpOptions} for paths, rate limits and each {@link dev.dashboards.http.Part} to turn off.
 */
@NullMarked
package dev.dashboards.http;

import org.jspecify.annotations.NullMarked;
