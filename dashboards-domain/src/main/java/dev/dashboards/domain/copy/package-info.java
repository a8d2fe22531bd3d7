/** The port for local copies of queries' rows. The way in is {@link dev.dashboards.domain.copy.CopyProvider}. */
@NullMarked
package dev.dashboards.domain.copy;

import org.jspecify.annotations.NullMarked;
