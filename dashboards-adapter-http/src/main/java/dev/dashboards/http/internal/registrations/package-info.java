/** How apps register widgets, and how users learn of them. Errors are RFC 9457 problems. */
@NullMarked
package dev.dashboards.http.internal.registrations;

import org.jspecify.annotations.NullMarked;
