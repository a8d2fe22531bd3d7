/** Tables of partial aggregates inside a copy: which requests they fit, and the SQL that builds, updates and reads them. */
@NullMarked
package dev.dashboards.jdbi.internal.rollup;

import org.jspecify.annotations.NullMarked;
