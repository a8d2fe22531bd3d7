package dev.dashboards.application.live;

import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.Summary;

/**
 * Receives a dashboard's changes, one call at a time. Every method but {@link #isStillWanted} must return at once,
 * since other listeners of the same dashboard wait for it. A listener that throws is unsubscribed.
 */
public interface DashboardListener {
    /** Why watching ended. */
    enum End {
        /** The caller's credentials expired or were withdrawn. */
        EXPIRED,
        /** The dashboard was deleted, or the caller may no longer read it or its view. */
        GONE,
        /** The subscription was closed. */
        CLOSED
    }

    /** Comes first, with the dashboard as it is, and then whenever its version or status changes. */
    void dashboardChanged(Summary dashboard);

    /** Comes once for each widget, and then whenever its outcome, title or place differs. */
    void widgetChanged(RenderedWidget widget);

    /** Asked every few seconds on the executor, so it may check credentials. False ends watching as expired. */
    default boolean isStillWanted() {
        return true;
    }

    /** The last call. */
    default void ended(End reason) {}
}
