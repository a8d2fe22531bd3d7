/** How tenants share the server's memory and threads. Not API. */
@NullMarked
package dev.dashboards.domain.internal.capacity;

import org.jspecify.annotations.NullMarked;
