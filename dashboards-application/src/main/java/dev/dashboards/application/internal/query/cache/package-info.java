/** Step 2: finds results that are cached, can be rolled up from a cached scan, or are being read for another render. */
@NullMarked
package dev.dashboards.application.internal.query.cache;

import org.jspecify.annotations.NullMarked;
