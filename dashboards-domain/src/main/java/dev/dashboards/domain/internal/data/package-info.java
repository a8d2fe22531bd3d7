/** Arithmetic on which all sources agree. Not API. */
@NullMarked
package dev.dashboards.domain.internal.data;

import org.jspecify.annotations.NullMarked;
