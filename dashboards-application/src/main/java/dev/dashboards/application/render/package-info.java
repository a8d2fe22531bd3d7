/**
 * The request for a render and its result. A {@link dev.dashboards.application.render.RenderRequest} goes in and a
 * {@link dev.dashboards.application.render.RenderedDashboard} comes back, with an
 * {@link dev.dashboards.application.render.Outcome} for each {@link dev.dashboards.application.render.RenderedWidget}:
 * a snapshot or a failure, so that one widget never fails the others. A
 * {@link dev.dashboards.application.render.RenderObserver} receives their timings.
 */
@NullMarked
package dev.dashboards.application.render;

import org.jspecify.annotations.NullMarked;
