/** Serves the web front end. */
@NullMarked
package dev.dashboards.http.internal.web;

import org.jspecify.annotations.NullMarked;
