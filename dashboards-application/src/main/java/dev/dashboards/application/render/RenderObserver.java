package dev.dashboards.application.render;

import java.time.Duration;

/** Receives each widget's outcome and duration, for a host's own metrics. It must return at once. */
@FunctionalInterface
public interface RenderObserver {
    /**
     * Called for each widget of each render.
     *
     * @param kind that of a registered renderer, or {@code Other}, so that users cannot make up new ones
     * @param time since the render began, waiting for its turn included
     */
    void widgetRendered(String kind, Outcome outcome, Duration time);
}
