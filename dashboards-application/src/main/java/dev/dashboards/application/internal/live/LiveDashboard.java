package dev.dashboards.application.internal.live;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.time.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Renders one {@link WatchTarget} for all its subscribers, and sends each the widgets that have changed. */
final class LiveDashboard {
    private static final Logger LOG = LoggerFactory.getLogger(LiveDashboard.class);

    private final WatchTarget target;

    private final RenderPipeline pipeline;
    private final Duration realtimeInterval;
    private final Subscribers subscribers = new Subscribers();
    private final Map<UUID, LiveWidget> widgets = new LinkedHashMap<>();
    private final RefreshTask refreshTask;
    private Dashboard dashboard;

    private @Nullable Period period;
    private volatile boolean needsReload = true;
    private volatile boolean isDropped;

    LiveDashboard(WatchTarget target, Dashboard dashboard, RenderPipeline pipeline, Duration realtimeInterval) {
        this.target = target;
        this.refreshTask = new RefreshTask(
                dashboard.identity().tenant(), pipeline.threads().executor(), this::refresh, () -> isDropped);
        this.pipeline = pipeline;
        this.realtimeInterval = realtimeInterval;
        this.dashboard = dashboard;
        dashboard
                .content()
                .placedWidgets()
                .forEach(placed -> widgets.put(placed.widget().id(), new LiveWidget(placed)));
    }

    synchronized Identity identity() {
        return dashboard.identity();
    }

    synchronized int subscriberCount() {
        return subscribers.size();
    }

    /** Returns whether it has no subscriber left, in which case its renders are cancelled. */
    synchronized boolean dropIfUnwatched() {
        isDropped = subscribers.isEmpty();
        return isDropped;
    }

    synchronized void add(Subscriber subscriber, Dashboard seen) {
        if (seen.version() > dashboard.version()) {
            switchTo(seen);
        }
        subscribers.add(subscriber, dashboard.summary());
        // A widget that is being rendered will reach the new subscriber anyway.
        widgets.values().forEach(widget -> widget.isStale |= !widget.isRendering);
    }

    synchronized void end(Subscriber subscriber, DashboardListener.End reason) {
        subscribers.end(subscriber, reason);
    }

    void markForReload() {
        needsReload = true;
    }

    /** Marks the widgets that read a query as stale, and those being rendered, whose queries are not known yet. */
    synchronized void invalidate(String query) {
        widgets.values().forEach(widget -> widget.isStale |= widget.isRendering || widget.queries.contains(query));
    }

    /** Ends the expired subscriptions, and queues a refresh if one is due. */
    void tick() {
        boolean hasWork;
        synchronized (this) {
            Instant now = pipeline.clock().instant();
            subscribers.endExpired(now);
            followPeriod(now);
            hasWork = !subscribers.isEmpty()
                    && (needsReload || widgets.values().stream().anyMatch(widget -> widget.isDue(now)));
        }
        if (hasWork) {
            refreshTask.submit();
        }
    }

    /** When a relative period moves on, all widgets do so together, whatever their refresh hints are. */
    private synchronized void followPeriod(Instant now) {
        Period current = target.period(dashboard, now).orElse(null);
        if (!Objects.equals(current, period)) {
            period = current;
            widgets.values().forEach(widget -> widget.isStale = true);
        }
    }

    private CompletableFuture<?> refresh() {
        reloadIfNeeded();
        return renderDueWidgets();
    }

    /** Asks the listeners, and the host's rule for a page, whether watching may go on. */
    void checkAccess() {
        List<Subscriber> all;
        Dashboard shown;
        synchronized (this) {
            all = subscribers.all();
            shown = dashboard;
        }
        for (Subscriber subscriber : all) {
            try {
                if (!subscriber.listener.isStillWanted()) {
                    end(subscriber, DashboardListener.End.EXPIRED);
                } else if (!subscriber.mayRead.test(shown)) {
                    end(subscriber, DashboardListener.End.GONE);
                }
            } catch (RuntimeException e) {
                LOG.debug("Could not tell whether a subscriber may go on.", e);
                end(subscriber, DashboardListener.End.CLOSED);
            }
        }
    }

    private void reloadIfNeeded() {
        if (needsReload) {
            needsReload = false;
            try {
                target.read().ifPresentOrElse(this::switchTo, this::endAll);
            } catch (MemoryShortageException e) {
                needsReload = true;
                throw e;
            } catch (DashboardsException storeUnavailable) {
                // It is reloaded when the change feed reconnects, and periodically.
            }
        }
    }

    private synchronized void endAll() {
        subscribers.all().forEach(subscriber -> end(subscriber, DashboardListener.End.GONE));
    }

    private synchronized void switchTo(Dashboard read) {
        if (read.version() < dashboard.version()
                || (read.version() == dashboard.version() && read.status() == dashboard.status())) {
            return;
        }
        dashboard = read;
        Map<UUID, LiveWidget> before = new HashMap<>(widgets);
        widgets.clear();
        for (PlacedWidget placed : read.content().placedWidgets()) {
            LiveWidget widget = requireNonNullElse(before.get(placed.widget().id()), new LiveWidget(placed));
            widget.placed = placed;
            widget.isStale = true;
            widgets.put(placed.widget().id(), widget);
        }
        subscribers.dashboardChanged(read.summary(), widgets.keySet());
    }

    private CompletableFuture<?> renderDueWidgets() {
        Map<UUID, LiveWidget> due = new LinkedHashMap<>();
        List<PlacedWidget> toRender;
        Dashboard shown;
        Instant now = pipeline.clock().instant();
        synchronized (this) {
            followPeriod(now);
            shown = dashboard;
            widgets.forEach((id, widget) -> {
                if (widget.isDue(now)) {
                    widget.isRendering = true;
                    widget.isStale = false;
                    due.put(id, widget);
                }
            });
            toRender = due.values().stream().map(widget -> widget.placed).toList();
        }
        if (toRender.isEmpty() || isDropped) {
            return CompletableFuture.completedFuture(true);
        }
        return pipeline.renderEach(
                        target.viewer(shown, now, () -> isDropped),
                        toRender,
                        (rendered, queries) -> publishOnce(due, rendered, queries, shown))
                .whenComplete((done, failure) -> markUnrenderedStale(due));
    }

    private synchronized void publishOnce(
            Map<UUID, LiveWidget> due, RenderedWidget rendered, Set<String> queries, Dashboard from) {
        LiveWidget widget = due.remove(rendered.id());
        if (widget != null) {
            publish(widget, rendered, queries, from);
        }
    }

    /** Widgets that a render ended without are due again. */
    private synchronized void markUnrenderedStale(Map<UUID, LiveWidget> due) {
        for (LiveWidget widget : due.values()) {
            widget.isRendering = false;
            widget.isStale = true;
        }
        due.clear();
    }

    /** Drops a result for an earlier version; that widget is stale, and so is rendered again. */
    private synchronized void publish(LiveWidget widget, RenderedWidget rendered, Set<String> queries, Dashboard from) {
        widget.isRendering = false;
        widget.queries = queries;
        if (from.version() == dashboard.version()) {
            boolean hasChanged = widget.record(rendered, realtimeInterval);
            subscribers.widgetRendered(rendered, hasChanged, pipeline.clock().instant());
        }
    }
}
