/** What the host declared, and what of it a caller may see. */
@NullMarked
package dev.dashboards.application.internal.catalog;

import org.jspecify.annotations.NullMarked;
