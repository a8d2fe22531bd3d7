/** Fills a copy from its source, and keeps it and its rollups current. */
@NullMarked
package dev.dashboards.jdbi.internal.refresh;

import org.jspecify.annotations.NullMarked;
