/** The port to everything that is stored. */
@NullMarked
package dev.dashboards.domain.store;

import org.jspecify.annotations.NullMarked;
