/**
 * What every API shares. {@link dev.dashboards.http.internal.exchange.Routes} registers a handler, and an
 * {@link dev.dashboards.http.internal.exchange.Exchange} runs each request: the
 * {@link dev.dashboards.http.internal.exchange.RequestGuard} authenticates it,
 * {@link dev.dashboards.http.internal.exchange.Capacity} bounds its threads and memory, and
 * {@link dev.dashboards.http.internal.exchange.Replies} writes the answer. A handler fails by throwing an
 * {@link dev.dashboards.http.internal.exchange.ApiException}. Not API.
 */
@NullMarked
package dev.dashboards.http.internal.exchange;

import org.jspecify.annotations.NullMarked;
