/** A copy on disk: its folder, the DuckDB that holds it, its tables, and what it remembers of itself. */
@NullMarked
package dev.dashboards.jdbi.internal.copyfile;

import org.jspecify.annotations.NullMarked;
