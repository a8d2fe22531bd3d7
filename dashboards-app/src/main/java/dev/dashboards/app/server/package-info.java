/** Puts the server together. */
@NullMarked
package dev.dashboards.app.server;

import org.jspecify.annotations.NullMarked;
