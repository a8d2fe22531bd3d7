/**
 * The {@link dev.dashboards.domain.dashboard.Dashboard} aggregate, its versioned
 * {@link dev.dashboards.domain.dashboard.Content}, and the port that stores it. All of it is immutable.
 */
@NullMarked
package dev.dashboards.domain.dashboard;

import org.jspecify.annotations.NullMarked;
