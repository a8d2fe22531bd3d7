/** The dashboards that a host ships, which tenants import as copies of their own. */
@NullMarked
package dev.dashboards.domain.definition;

import org.jspecify.annotations.NullMarked;
