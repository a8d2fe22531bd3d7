/**
 * Who is calling and what they may do. The host builds a {@link dev.dashboards.domain.access.Caller} from its own login
 * for each request. {@link dev.dashboards.domain.access.Permissions} names the built-in permissions and scopes them to
 * one dashboard.
 */
@NullMarked
package dev.dashboards.domain.access;

import org.jspecify.annotations.NullMarked;
