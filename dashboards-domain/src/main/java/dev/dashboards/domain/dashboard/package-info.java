/**
 * The {@link dev.dashboards.domain.dashboard.Dashboard} aggregate. It has an
 * {@link dev.dashboards.domain.dashboard.Identity} that never changes, a
 * {@link dev.dashboards.domain.dashboard.Status}, and versioned {@link dev.dashboards.domain.dashboard.Content}: a
 * name, a layout, and widgets that are each described by a {@link dev.dashboards.domain.dashboard.WidgetSpec}. A
 * {@link dev.dashboards.domain.dashboard.Revision} records each version, and a
 * {@link dev.dashboards.domain.dashboard.DashboardRef} names a dashboard in a call. All of it is immutable.
 */
@NullMarked
package dev.dashboards.domain.dashboard;

import org.jspecify.annotations.NullMarked;
