/** Dashboards that are bound to a page, in the HAL shapes of OpenProject's grids API. */
@NullMarked
package dev.dashboards.http.internal.grids;

import org.jspecify.annotations.NullMarked;
