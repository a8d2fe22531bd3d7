/**
 * The dashboards that a host ships, which tenants import as copies of their own. Start at
 * {@link dev.dashboards.domain.definition.DashboardDefinition#builder}, and add each
 * {@link dev.dashboards.domain.definition.WidgetDefinition} or {@link dev.dashboards.domain.definition.View}.
 * {@link dev.dashboards.domain.definition.DriftStatus} says whether a copy is behind its definition, and a
 * {@link dev.dashboards.domain.definition.Conflict} is a change that a resync left out.
 */
@NullMarked
package dev.dashboards.domain.definition;

import org.jspecify.annotations.NullMarked;
