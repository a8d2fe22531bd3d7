/** Copies all that is stored into one archive, and back. */
@NullMarked
package dev.dashboards.app.backup;

import org.jspecify.annotations.NullMarked;
