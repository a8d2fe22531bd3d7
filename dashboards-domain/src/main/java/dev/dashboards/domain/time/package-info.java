/** Periods, time buckets and zones. Nothing here reads the JVM's default zone. */
@NullMarked
package dev.dashboards.domain.time;

import org.jspecify.annotations.NullMarked;
