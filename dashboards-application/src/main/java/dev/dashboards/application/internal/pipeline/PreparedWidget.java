package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.domain.render.Rendering;

/**
 * What a widget's renderer asks for, and within which scope.
 *
 * @param viewer with the widget's own scope
 * @param isReusable whether its snapshot depends on nothing but the viewer and the results
 */
record PreparedWidget(Rendering rendering, ViewerContext viewer, boolean isReusable) {}
