package dev.dashboards.application.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryBudget;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.WorkContext;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Renders one subject for all who watch it, and tells each what they have not heard yet. */
final class LiveDashboard {
    private static final Logger LOG = LoggerFactory.getLogger(LiveDashboard.class);
    private static final Duration MEMORY_PATIENCE = Duration.ofSeconds(30);

    final WatchTarget subject;

    private final RenderPipeline pipeline;
    private final Duration realtime;
    private final Set<Subscriber> watchers = new LinkedHashSet<>();
    private final Map<UUID, LiveWidget> slots = new LinkedHashMap<>();
    private final AtomicBoolean isQueued = new AtomicBoolean();

    private final @Nullable MemoryBudget budget;
    private Dashboard dashboard;
    private volatile boolean isWaitingForMemory;
    private volatile boolean isUnread = true;
    private volatile boolean isDropped;

    LiveDashboard(WatchTarget subject, Dashboard dashboard, RenderPipeline pipeline, Duration realtime) {
        this.subject = subject;
        this.budget = WorkContext.current().memory().budget();
        this.pipeline = pipeline;
        this.realtime = realtime;
        this.dashboard = dashboard;
        dashboard
                .content()
                .placedWidgets()
                .forEach(placed -> slots.put(placed.widget().id(), new LiveWidget(placed)));
    }

    synchronized Identity identity() {
        return dashboard.identity();
    }

    synchronized int watchers() {
        return watchers.size();
    }

    /** Returns whether nobody watches any more, in which case its renders are given up. */
    synchronized boolean dropIfUnwatched() {
        isDropped = watchers.isEmpty();
        return isDropped;
    }

    synchronized void add(Subscriber watcher, Dashboard seen) {
        if (seen.version() > dashboard.version()) {
            show(seen);
        }
        watchers.add(watcher);
        tell(watcher, listener -> listener.dashboardChanged(dashboard.summary()));
        // A render that is under way will tell the newcomer too.
        slots.values().forEach(slot -> slot.isStale |= !slot.isRendering);
    }

    synchronized void end(Subscriber watcher, DashboardListener.End reason) {
        if (watchers.remove(watcher)) {
            try {
                watcher.listener.ended(reason);
            } catch (RuntimeException e) {
                LOG.warn("A listener failed.", e);
            }
        }
    }

    void markUnread() {
        isUnread = true;
    }

    /** It is not known yet what a render that is under way reads. */
    synchronized void invalidate(String query) {
        slots.values().forEach(slot -> slot.isStale |= slot.isRendering || slot.queries.contains(query));
    }

    /** Ends the watchers whose time is up, and has the executor do whatever else is due. */
    void tick() {
        boolean hasWork;
        synchronized (this) {
            Instant now = pipeline.clock().instant();
            watchers.stream()
                    .filter(watcher -> watcher.hasExpired(now))
                    .toList()
                    .forEach(watcher -> end(watcher, DashboardListener.End.EXPIRED));
            hasWork =
                    !watchers.isEmpty() && (isUnread || slots.values().stream().anyMatch(slot -> slot.isDue(now)));
        }
        if (hasWork && !isWaitingForMemory && isQueued.compareAndSet(false, true)) {
            pipeline.threads().executor().execute(() -> {
                try {
                    refresh(budget == null ? MemoryAccount.unlimited() : budget.open());
                } finally {
                    isQueued.set(false);
                }
            });
        }
    }

    private void refresh(MemoryAccount memory) {
        memory.assignTo(identity().tenant());
        CompletableFuture<?> rendered;
        try {
            rendered = WorkContext.of(memory).withoutDocuments().call(() -> {
                readIfUnread();
                return renderWhatIsDue();
            });
        } catch (RuntimeException e) {
            rendered = CompletableFuture.failedFuture(e);
        }
        var unused = rendered.whenComplete((done, failure) -> {
            memory.close();
            if (failure != null && Deadline.causeOf(failure) instanceof MemoryShortageException shortage) {
                refreshWhenThereIsRoom(shortage);
            } else if (failure != null && !isDropped) {
                LOG.warn("Could not refresh a watched dashboard.", failure);
            }
        });
    }

    private synchronized void refreshWhenThereIsRoom(MemoryShortageException shortage) {
        if (isWaitingForMemory) {
            return;
        }
        isWaitingForMemory = true;
        var unused = requireNonNull(budget)
                .reserve(shortage, MEMORY_PATIENCE)
                .whenCompleteAsync(
                        (memory, timeout) -> {
                            if (memory != null) {
                                refresh(memory);
                            }
                            isWaitingForMemory = false;
                        },
                        pipeline.threads().executor());
    }

    /** Asks the listeners, and the host's rule for a page, whether watching may go on. */
    void review() {
        List<Subscriber> all;
        Dashboard shown;
        synchronized (this) {
            all = List.copyOf(watchers);
            shown = dashboard;
        }
        for (Subscriber watcher : all) {
            try {
                if (!watcher.listener.isStillWanted()) {
                    end(watcher, DashboardListener.End.EXPIRED);
                } else if (!watcher.mayRead.test(shown)) {
                    end(watcher, DashboardListener.End.GONE);
                }
            } catch (RuntimeException e) {
                LOG.debug("Could not tell whether a watcher may go on.", e);
                end(watcher, DashboardListener.End.CLOSED);
            }
        }
    }

    private void readIfUnread() {
        if (isUnread) {
            isUnread = false;
            try {
                subject.read().ifPresentOrElse(this::show, this::endAll);
            } catch (MemoryShortageException e) {
                isUnread = true;
                throw e;
            } catch (DashboardsException storeIsAway) {
                // It is read again when the store's signals are back, and every so often.
            }
        }
    }

    private synchronized void endAll() {
        List.copyOf(watchers).forEach(watcher -> end(watcher, DashboardListener.End.GONE));
    }

    private synchronized void show(Dashboard read) {
        if (read.version() < dashboard.version()
                || (read.version() == dashboard.version() && read.status() == dashboard.status())) {
            return;
        }
        dashboard = read;
        Map<UUID, LiveWidget> before = new HashMap<>(slots);
        slots.clear();
        for (PlacedWidget placed : read.content().placedWidgets()) {
            LiveWidget slot = requireNonNullElse(before.get(placed.widget().id()), new LiveWidget(placed));
            slot.widget = placed;
            slot.isStale = true;
            slots.put(placed.widget().id(), slot);
        }
        for (Subscriber watcher : List.copyOf(watchers)) {
            watcher.told.retainAll(slots.keySet());
            tell(watcher, listener -> listener.dashboardChanged(read.summary()));
        }
    }

    private CompletableFuture<?> renderWhatIsDue() {
        Map<UUID, LiveWidget> due = new LinkedHashMap<>();
        List<PlacedWidget> widgets;
        Dashboard shown;
        synchronized (this) {
            Instant now = pipeline.clock().instant();
            shown = dashboard;
            slots.forEach((id, slot) -> {
                if (slot.isDue(now)) {
                    slot.isRendering = true;
                    slot.isStale = false;
                    due.put(id, slot);
                }
            });
            widgets = due.values().stream().map(slot -> slot.widget).toList();
        }
        if (widgets.isEmpty() || isDropped) {
            return CompletableFuture.completedFuture(true);
        }
        return pipeline.renderEach(
                        subject.viewer(shown, () -> isDropped),
                        widgets,
                        (rendered, queries) -> publishOnce(due, rendered, queries, shown))
                .whenComplete((done, failure) -> giveUp(due));
    }

    private synchronized void publishOnce(
            Map<UUID, LiveWidget> due, RenderedWidget rendered, Set<String> queries, Dashboard from) {
        LiveWidget slot = due.remove(rendered.id());
        if (slot != null) {
            publish(slot, rendered, queries, from);
        }
    }

    /** Those that a render did not get to are due again. */
    private synchronized void giveUp(Map<UUID, LiveWidget> due) {
        for (LiveWidget slot : due.values()) {
            slot.isRendering = false;
            slot.isStale = true;
        }
        due.clear();
    }

    /** What was rendered for an earlier version is dropped; its slot is stale, and so is rendered again. */
    private synchronized void publish(LiveWidget slot, RenderedWidget rendered, Set<String> queries, Dashboard from) {
        slot.isRendering = false;
        slot.queries = queries;
        if (from.version() == dashboard.version()) {
            boolean hasChanged = slot.note(rendered, realtime);
            Instant now = pipeline.clock().instant();
            for (Subscriber watcher : List.copyOf(watchers)) {
                if (!watcher.hasExpired(now) && (watcher.told.add(rendered.id()) || hasChanged)) {
                    tell(watcher, listener -> listener.widgetChanged(rendered));
                }
            }
        }
    }

    private void tell(Subscriber watcher, Consumer<DashboardListener> news) {
        try {
            news.accept(watcher.listener);
        } catch (RuntimeException e) {
            LOG.warn("A listener failed.", e);
            end(watcher, DashboardListener.End.CLOSED);
        }
    }
}
