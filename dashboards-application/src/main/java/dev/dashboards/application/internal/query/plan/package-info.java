/**
 * Step 3: decides which aggregates share a scan. {@link dev.dashboards.application.internal.query.plan.Planner} is the
 * entry.
 */
@NullMarked
package dev.dashboards.application.internal.query.plan;

import org.jspecify.annotations.NullMarked;
