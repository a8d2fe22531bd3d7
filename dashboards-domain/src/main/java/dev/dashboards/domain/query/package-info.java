/**
 * What a host declares about its data: a {@link dev.dashboards.domain.query.Query} with its columns, and the
 * {@link dev.dashboards.domain.query.Metric}s on it. Data is reached in no other way.
 */
@NullMarked
package dev.dashboards.domain.query;

import org.jspecify.annotations.NullMarked;
