/** Step 4: runs statements within a render's time and memory, and within a tenant's fair share of the source. */
@NullMarked
package dev.dashboards.application.internal.query.execute;

import org.jspecify.annotations.NullMarked;
