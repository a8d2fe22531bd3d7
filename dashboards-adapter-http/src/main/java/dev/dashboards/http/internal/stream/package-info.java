/** Server-sent events about a dashboard. Not API. */
@NullMarked
package dev.dashboards.http.internal.stream;

import org.jspecify.annotations.NullMarked;
