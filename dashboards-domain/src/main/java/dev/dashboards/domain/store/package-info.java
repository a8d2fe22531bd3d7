/**
 * The port to everything that is stored. Start at {@link dev.dashboards.domain.store.Store}, which states what every
 * implementation must do.
 */
@NullMarked
package dev.dashboards.domain.store;

import org.jspecify.annotations.NullMarked;
