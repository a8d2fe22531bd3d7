package dev.dashboards.application;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Summary;

/**
 * A tenant's dashboard for a definition.
 *
 * @param isNew whether this call imported it
 */
@Beta
public record DefinitionCopy(Summary dashboard, boolean isNew) {}
