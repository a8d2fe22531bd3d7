/** Dashboards in PostgreSQL. {@link dev.dashboards.jdbi.store.PostgresStore} is the way in. */
@NullMarked
package dev.dashboards.jdbi.store;

import org.jspecify.annotations.NullMarked;
