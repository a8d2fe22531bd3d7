/** Render requests, their replies and CSV exports on the wire, for every route that renders. */
@NullMarked
package dev.dashboards.http.internal.rendering;

import org.jspecify.annotations.NullMarked;
