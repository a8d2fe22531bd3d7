/** JSON as the application reads and writes it, with mappers of its own. */
@NullMarked
package dev.dashboards.application.internal.json;

import org.jspecify.annotations.NullMarked;
