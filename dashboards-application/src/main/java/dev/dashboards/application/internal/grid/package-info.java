/** Turns a request for a grid into a dashboard's content, or into all the reasons why it cannot be one. */
@NullMarked
package dev.dashboards.application.internal.grid;

import org.jspecify.annotations.NullMarked;
