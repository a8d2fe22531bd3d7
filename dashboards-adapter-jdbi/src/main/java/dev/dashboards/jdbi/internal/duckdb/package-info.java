/** What DuckDB's dialect and the columnar copy share. */
@NullMarked
package dev.dashboards.jdbi.internal.duckdb;

import org.jspecify.annotations.NullMarked;
