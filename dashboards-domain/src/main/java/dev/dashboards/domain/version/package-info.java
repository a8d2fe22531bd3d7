/** What differs between two versions of a dashboard: as {@link dev.dashboards.domain.version.Change}s, or by line. */
@NullMarked
package dev.dashboards.domain.version;

import org.jspecify.annotations.NullMarked;
