/**
 * Gets the answers to renderers' requests: from the cache, from a statement that is running already, or from a source
 * when it is the tenant's turn. Start at {@link dev.dashboards.application.internal.fetch.Fetcher}. Not API.
 */
@NullMarked
package dev.dashboards.application.internal.fetch;

import org.jspecify.annotations.NullMarked;
