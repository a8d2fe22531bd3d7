/** The request for a render and what comes back. */
@NullMarked
package dev.dashboards.application.render;

import org.jspecify.annotations.NullMarked;
