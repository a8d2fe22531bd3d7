package dev.dashboards.application.render;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;

/**
 * A whole dashboard, rendered.
 *
 * @param timeZone the one that was used
 * @param widgets in position order
 */
public record RenderedDashboard(UUID dashboardId, Instant renderedAt, ZoneId timeZone, List<RenderedWidget> widgets) {}
