/** Not part of the API: anything under {@code internal} may change in any release. */
@NullMarked
package dev.dashboards.application.internal;

import org.jspecify.annotations.NullMarked;
