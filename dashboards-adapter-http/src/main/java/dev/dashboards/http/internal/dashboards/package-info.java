/** The dashboards API: catalogue, editing and rendering, with RFC 9457 problems. */
@NullMarked
package dev.dashboards.http.internal.dashboards;

import org.jspecify.annotations.NullMarked;
