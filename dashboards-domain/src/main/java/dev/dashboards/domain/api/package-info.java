/** Annotations that describe the stability of the API. */
@NullMarked
package dev.dashboards.domain.api;

import org.jspecify.annotations.NullMarked;
