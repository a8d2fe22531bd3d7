package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;

/**
 * The result of merging a definition into a dashboard.
 *
 * @param dashboard the dashboard to store
 * @param baseline the definition's content, which becomes the baseline only if the dashboard has a new version
 */
@Beta
public record Resynced(Dashboard dashboard, Content baseline) {}
