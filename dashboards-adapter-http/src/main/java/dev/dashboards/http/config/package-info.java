/** Reads the keys of the YAML configuration format that belong to the HTTP adapter. */
@NullMarked
package dev.dashboards.http.config;

import org.jspecify.annotations.NullMarked;
