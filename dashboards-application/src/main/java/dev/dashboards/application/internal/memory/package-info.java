/** A data source over rows in memory, for the test kit. */
@NullMarked
package dev.dashboards.application.internal.memory;

import org.jspecify.annotations.NullMarked;
