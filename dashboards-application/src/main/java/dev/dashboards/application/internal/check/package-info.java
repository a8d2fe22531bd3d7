/** Tries a host's declarations on its databases. Not API. */
@NullMarked
package dev.dashboards.application.internal.check;

import org.jspecify.annotations.NullMarked;
