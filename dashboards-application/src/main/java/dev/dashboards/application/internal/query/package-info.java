/**
 * The query engine. {@link dev.dashboards.application.internal.query.QueryEngine} takes each request through one
 * subpackage for each step: scope, cache, plan, execute and aggregate. No step calls an earlier one.
 */
@NullMarked
package dev.dashboards.application.internal.query;

import org.jspecify.annotations.NullMarked;
