/** Columnar copies of queries, in an embedded DuckDB. The way in is {@link dev.dashboards.jdbi.copy.DuckDbCopies}. */
@NullMarked
package dev.dashboards.jdbi.copy;

import org.jspecify.annotations.NullMarked;
