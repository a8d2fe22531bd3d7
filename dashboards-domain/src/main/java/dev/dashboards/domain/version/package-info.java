/** What differs between two versions of a dashboard. Start at {@link dev.dashboards.domain.version.Diff}. */
@NullMarked
package dev.dashboards.domain.version;

import org.jspecify.annotations.NullMarked;
