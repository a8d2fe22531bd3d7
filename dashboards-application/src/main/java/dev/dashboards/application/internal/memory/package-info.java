/** Answers requests from rows in memory, exactly as a database would. */
@NullMarked
package dev.dashboards.application.internal.memory;

import org.jspecify.annotations.NullMarked;
