/** Notes on the time charts of a dashboard. They are not versioned. */
@NullMarked
package dev.dashboards.domain.annotation;

import org.jspecify.annotations.NullMarked;
