/** Reads the YAML configuration into the library's builders. */
@NullMarked
package dev.dashboards.app.config;

import org.jspecify.annotations.NullMarked;
