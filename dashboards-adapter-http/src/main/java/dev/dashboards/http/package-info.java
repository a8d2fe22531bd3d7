/** The APIs and the pages over HTTP. Register a {@link dev.dashboards.http.DashboardsPlugin} with Javalin. */
@NullMarked
package dev.dashboards.http;

import org.jspecify.annotations.NullMarked;
