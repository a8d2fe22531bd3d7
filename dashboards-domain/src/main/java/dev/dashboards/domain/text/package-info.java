/** How names are spelled on the wire and in configuration files. */
@NullMarked
package dev.dashboards.domain.text;

import org.jspecify.annotations.NullMarked;
