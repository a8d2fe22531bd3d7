/** The parts of the store. Not API: they change whenever something new is stored. */
@NullMarked
package dev.dashboards.domain.internal.store;

import org.jspecify.annotations.NullMarked;
