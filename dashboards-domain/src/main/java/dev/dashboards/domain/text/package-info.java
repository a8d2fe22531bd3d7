/**
 * How names are spelled on the wire and in configuration files: {@link dev.dashboards.domain.text.WireNames} for enum
 * constants, and {@link dev.dashboards.domain.text.Locales} for language tags.
 */
@NullMarked
package dev.dashboards.domain.text;

import org.jspecify.annotations.NullMarked;
