/** Brings a definition's changes into a tenant's copy. Start at {@link dev.dashboards.application.internal.resync.Merge}. Not API. */
@NullMarked
package dev.dashboards.application.internal.resync;

import org.jspecify.annotations.NullMarked;
