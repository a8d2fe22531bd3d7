package dev.dashboards.application;

import dev.dashboards.domain.definition.Conflict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a resync did, or would do.
 *
 * @param dashboard as it is now; after a trial, unchanged
 * @param previousVersion of the definition, as the dashboard had taken it in before
 * @param changes from the dashboard as it was
 */
public record Resync(
        DashboardDetail dashboard, @Nullable String previousVersion, Comparison changes, List<Conflict> conflicts) {}
