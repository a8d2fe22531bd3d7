/** What the library adds to whichever store a host gives it. */
@NullMarked
package dev.dashboards.application.internal.store;

import org.jspecify.annotations.NullMarked;
