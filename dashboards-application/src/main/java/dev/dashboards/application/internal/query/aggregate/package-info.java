/** Step 5: merges partial aggregates into each request's figures. */
@NullMarked
package dev.dashboards.application.internal.query.aggregate;

import org.jspecify.annotations.NullMarked;
