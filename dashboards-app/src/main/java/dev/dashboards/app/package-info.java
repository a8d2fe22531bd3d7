/** The standalone server, composed from the library's public API. {@link dev.dashboards.app.Main} starts it. */
@NullMarked
package dev.dashboards.app;

import org.jspecify.annotations.NullMarked;
