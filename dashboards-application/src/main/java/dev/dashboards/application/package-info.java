/**
 * The library's entry point. Build one {@link dev.dashboards.application.Dashboards} and ask it for what a caller may
 * do; permissions and tenants are enforced here, whether the call comes from Java or over HTTP.
 */
@NullMarked
package dev.dashboards.application;

import org.jspecify.annotations.NullMarked;
