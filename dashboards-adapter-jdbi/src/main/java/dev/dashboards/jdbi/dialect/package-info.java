/**
 * What differs between databases. A database is one subclass of {@link dev.dashboards.jdbi.dialect.SqlDialect}, which
 * {@link dev.dashboards.jdbi.dialect.SqlDialects} finds by its JDBC URL.
 */
@NullMarked
package dev.dashboards.jdbi.dialect;

import org.jspecify.annotations.NullMarked;
