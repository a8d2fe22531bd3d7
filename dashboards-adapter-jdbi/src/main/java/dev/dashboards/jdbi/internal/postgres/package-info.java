/** What the store and the sources both need of PostgreSQL's driver. */
@NullMarked
package dev.dashboards.jdbi.internal.postgres;

import org.jspecify.annotations.NullMarked;
