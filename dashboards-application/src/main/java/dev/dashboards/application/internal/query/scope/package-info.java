/**
 * Step 1: resolves everything that narrows a request's rows into a
 * {@link dev.dashboards.application.internal.query.scope.ScopedRequest}, which is its cache key.
 */
@NullMarked
package dev.dashboards.application.internal.query.scope;

import org.jspecify.annotations.NullMarked;
