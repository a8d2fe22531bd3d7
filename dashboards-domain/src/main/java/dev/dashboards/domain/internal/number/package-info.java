/** Exact decimal arithmetic. */
@NullMarked
package dev.dashboards.domain.internal.number;

import org.jspecify.annotations.NullMarked;
