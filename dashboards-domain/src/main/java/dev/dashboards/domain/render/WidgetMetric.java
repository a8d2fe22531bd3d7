package dev.dashboards.domain.render;

import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.query.ValueKind;

/**
 * A declared metric, ready to be asked for.
 *
 * @param hasTime whether a period narrows it, so that it can be compared with the previous one
 */
public record WidgetMetric(GroupsRequest request, ValueKind valueKind, boolean isHigherBetter, boolean hasTime) {}
