package dev.dashboards.application.render;

import dev.dashboards.domain.time.Period;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A whole dashboard, rendered.
 *
 * @param period the one that was applied, or null for all time
 * @param timeZone the one that was used
 * @param widgets in position order
 */
public record RenderedDashboard(
        UUID dashboardId, Instant renderedAt, @Nullable Period period, ZoneId timeZone, List<RenderedWidget> widgets) {}
