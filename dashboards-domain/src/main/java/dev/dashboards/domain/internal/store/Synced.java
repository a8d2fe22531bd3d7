package dev.dashboards.domain.internal.store;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;

/**
 * A dashboard after a resync.
 *
 * @param baseline the definition as it was taken in, which is kept if the dashboard has a new version
 */
public record Synced(Dashboard dashboard, Content baseline) {}
