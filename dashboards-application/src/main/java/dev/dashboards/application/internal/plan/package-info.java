/**
 * Decides which aggregates share a scan, and works their answers out of what it found. Start at {@link
 * dev.dashboards.application.internal.plan.Planner}. Not API.
 */
@NullMarked
package dev.dashboards.application.internal.plan;

import org.jspecify.annotations.NullMarked;
