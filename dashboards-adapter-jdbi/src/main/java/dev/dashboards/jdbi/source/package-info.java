/** SQL databases that queries read. The ways in are {@link dev.dashboards.jdbi.source.PostgresSource} and {@link dev.dashboards.jdbi.source.TrinoSource}. */
@NullMarked
package dev.dashboards.jdbi.source;

import org.jspecify.annotations.NullMarked;
