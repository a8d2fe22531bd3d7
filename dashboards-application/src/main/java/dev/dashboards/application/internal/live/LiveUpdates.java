package dev.dashboards.application.internal.live;

import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.live.Subscription;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the watched dashboards up to date. It uses the scheduler and a store connection only while there are any. */
public final class LiveUpdates {
    private static final Logger LOG = LoggerFactory.getLogger(LiveUpdates.class);
    private static final long TICK_MILLIS = 100;
    private static final int TICKS_PER_ACCESS_CHECK = 50;

    /**
     * Notifications can be lost unnoticed, so everything is reloaded periodically.
     */
    private static final int TICKS_PER_RELOAD = 300;

    private final RenderPipeline pipeline;
    private final Duration realtimeInterval;
    private final StoreChangePoller poller;
    private final Map<Object, LiveDashboard> dashboards = new ConcurrentHashMap<>();
    private final AtomicBoolean isCheckingAccess = new AtomicBoolean();
    private @Nullable ScheduledFuture<?> ticking;
    private long ticks;

    public LiveUpdates(Store store, RenderPipeline pipeline, Duration realtimeInterval) {
        this.pipeline = pipeline;
        this.realtimeInterval = realtimeInterval;
        this.poller = new StoreChangePoller(
                store, this::watchedIds, pipeline.threads().executor(), this::onStoreChanges, this::reloadAll);
        pipeline.engine()
                .dataVersions()
                .onInvalidation((query, tenant) -> dashboards.values().stream()
                        .filter(dashboard -> tenant == null
                                || tenant.equals(dashboard.identity().tenant()))
                        .forEach(dashboard -> dashboard.invalidate(query)));
    }

    public boolean isAvailable() {
        return pipeline.threads().scheduler() != null;
    }

    public int watchers() {
        return dashboards.values().stream()
                .mapToInt(LiveDashboard::subscriberCount)
                .sum();
    }

    /** Watches a dashboard that the caller has just been allowed to read. */
    public Subscription watch(
            WatchTarget target,
            Dashboard seen,
            Predicate<Dashboard> mayRead,
            @Nullable Instant expiry,
            DashboardListener listener) {
        ScheduledExecutorService scheduler = pipeline.threads().scheduler();
        if (scheduler == null) {
            throw new IllegalStateException("Watching needs the builder's scheduler.");
        }
        var subscriber = new Subscriber(listener, mayRead, expiry);
        LiveDashboard dashboard;
        synchronized (this) {
            dashboard = dashboards.computeIfAbsent(
                    target.key(), first -> new LiveDashboard(target, seen, pipeline, realtimeInterval));
            dashboard.add(subscriber, seen);
            if (ticking == null) {
                ticking = scheduler.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
            }
        }
        return () -> dashboard.end(subscriber, DashboardListener.End.CLOSED);
    }

    private void tick() {
        try {
            poller.tick(dropUnwatched());
            dashboards.values().forEach(LiveDashboard::tick);
            ticks++;
            if (ticks % TICKS_PER_RELOAD == 0) {
                pipeline.threads().executor().execute(this::reloadAll);
            }
            if (ticks % TICKS_PER_ACCESS_CHECK == 0 && isCheckingAccess.compareAndSet(false, true)) {
                pipeline.threads().executor().execute(this::checkAccess);
            }
        } catch (RuntimeException e) {
            // The scheduler would never run it again.
            LOG.warn("Could not update the watched dashboards: {}", e.toString());
        }
    }

    /** Returns whether anything is watched. The timer stops once the poller has released its connection too. */
    private synchronized boolean dropUnwatched() {
        dashboards.values().removeIf(LiveDashboard::dropIfUnwatched);
        if (dashboards.isEmpty() && poller.isIdle() && ticking != null) {
            ticking.cancel(false);
            ticking = null;
        }
        return !dashboards.isEmpty();
    }

    private Set<UUID> watchedIds() {
        return dashboards.values().stream()
                .map(dashboard -> dashboard.identity().id())
                .collect(Collectors.toSet());
    }

    private void checkAccess() {
        try {
            dashboards.values().forEach(LiveDashboard::checkAccess);
        } finally {
            isCheckingAccess.set(false);
        }
    }

    private void onStoreChanges(ChangeFeed.Changes changes) {
        if (changes.hasInvalidations()) {
            pipeline.engine().dataVersions().catchUpNow();
        }
        if (!changes.dashboards().isEmpty()) {
            dashboards.values().stream()
                    .filter(dashboard ->
                            changes.dashboards().contains(dashboard.identity().id()))
                    .forEach(LiveDashboard::markForReload);
        }
    }

    private void reloadAll() {
        pipeline.engine().dataVersions().catchUpNow();
        dashboards.values().forEach(LiveDashboard::markForReload);
    }
}
