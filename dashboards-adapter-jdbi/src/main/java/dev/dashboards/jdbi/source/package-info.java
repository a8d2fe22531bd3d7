/** SQL databases that queries read. {@link dev.dashboards.jdbi.source.PostgresSource} is the way in. */
@NullMarked
package dev.dashboards.jdbi.source;

import org.jspecify.annotations.NullMarked;
