/** Checks and spellings of text that the library's modules share. Not API. */
@NullMarked
package dev.dashboards.domain.internal.text;

import org.jspecify.annotations.NullMarked;
