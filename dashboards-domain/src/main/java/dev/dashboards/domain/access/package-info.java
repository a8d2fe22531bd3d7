/** Who is calling and what they may do. Start at {@link dev.dashboards.domain.access.Caller}. */
@NullMarked
package dev.dashboards.domain.access;

import org.jspecify.annotations.NullMarked;
