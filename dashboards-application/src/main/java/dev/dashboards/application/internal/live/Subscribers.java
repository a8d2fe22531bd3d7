package dev.dashboards.application.internal.live;

import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.Summary;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listeners of one {@link LiveDashboard}, whose lock guards them. A listener that throws is removed. */
final class Subscribers {
    private static final Logger LOG = LoggerFactory.getLogger(Subscribers.class);

    private final Set<Subscriber> subscribers = new LinkedHashSet<>();

    int size() {
        return subscribers.size();
    }

    boolean isEmpty() {
        return subscribers.isEmpty();
    }

    /** A copy, so that subscribers can be removed while it is walked. */
    List<Subscriber> all() {
        return List.copyOf(subscribers);
    }

    void add(Subscriber subscriber, Summary dashboard) {
        subscribers.add(subscriber);
        deliver(subscriber, listener -> listener.dashboardChanged(dashboard));
    }

    /** Removes a subscriber and tells it why. Does nothing if it was removed before. */
    void end(Subscriber subscriber, DashboardListener.End reason) {
        if (subscribers.remove(subscriber)) {
            try {
                subscriber.listener.ended(reason);
            } catch (RuntimeException e) {
                LOG.warn("A listener failed.", e);
            }
        }
    }

    void endExpired(Instant now) {
        all().stream()
                .filter(subscriber -> subscriber.hasExpired(now))
                .forEach(subscriber -> end(subscriber, DashboardListener.End.EXPIRED));
    }

    void dashboardChanged(Summary dashboard, Set<UUID> widgetIds) {
        for (Subscriber subscriber : all()) {
            subscriber.sentWidgets.retainAll(widgetIds);
            deliver(subscriber, listener -> listener.dashboardChanged(dashboard));
        }
    }

    /** Sends a widget to all if it has changed, and otherwise only to those who have not had it yet. */
    void widgetRendered(RenderedWidget widget, boolean hasChanged, Instant now) {
        for (Subscriber subscriber : all()) {
            if (!subscriber.hasExpired(now) && (subscriber.sentWidgets.add(widget.id()) || hasChanged)) {
                deliver(subscriber, listener -> listener.widgetChanged(widget));
            }
        }
    }

    private void deliver(Subscriber subscriber, Consumer<DashboardListener> event) {
        try {
            event.accept(subscriber.listener);
        } catch (RuntimeException e) {
            LOG.warn("A listener failed.", e);
            end(subscriber, DashboardListener.End.CLOSED);
        }
    }
}
